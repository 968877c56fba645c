// Too slow: compares each prefix with the suffix of its length.
// On aa...a each comparison runs to its end, which costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  std::vector<std::size_t> borders;
  for (std::size_t length = word.size() - 1; length > 0; --length) {
    const std::size_t start = word.size() - length;
    if (word.compare(0, length, word, start) == 0) borders.push_back(length);  // The mistake.
  }

  std::cout << borders.size() << '\n';
  for (const std::size_t length : borders) std::cout << length << ' ';
  std::cout << '\n';
}
