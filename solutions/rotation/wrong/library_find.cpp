// Too slow: doubles the word, but leaves the search to std::string::find, which tries each start.
// On aa...aba...a most starts match far into the target, which costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::string target;
  std::cin >> word >> target;

  const std::size_t shift = (word + word).find(target);  // The mistake.
  if (shift == std::string::npos) {
    std::cout << "-1\n";
  } else {
    std::cout << shift << '\n';
  }
}
