// Too slow: tries each prefix, longest first, by comparing it with its reverse.
// On aa...abcaa...a each comparison fails only at the b or the c, which costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const std::string reversed(word.rbegin(), word.rend());
  std::size_t middle = word.size();
  while (word.compare(0, middle, reversed, word.size() - middle) != 0) --middle;  // The mistake.
  std::cout << reversed.substr(0, word.size() - middle) << word << '\n';
}
