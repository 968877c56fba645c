// Too slow: tries each overlap, longest first, by comparing a prefix with a suffix.
// On aa...ab each comparison fails only at its last letter, which costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  std::size_t overlap = word.size() - 1;
  while (word.compare(0, overlap, word, word.size() - overlap) != 0) --overlap;
  std::cout << word << word.substr(overlap) << '\n';
}
