// Too slow: searches from the start after each deletion, and each `erase` moves the rest of the
// text. Deleting "ab" from aa...abb...b costs O(n^2) on both counts.

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;

  for (std::size_t at = text.find(pattern); at != std::string::npos; at = text.find(pattern)) {
    text.erase(at, pattern.size());  // The mistake.
  }
  std::cout << text << '\n';
}
