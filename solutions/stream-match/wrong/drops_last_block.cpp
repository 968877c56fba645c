// Wrong answer: stops when `read` fails, which it does on a last block that is not full.
// The letters in that block are never searched, and a short text is all in it.

#include <array>
#include <cstddef>
#include <iostream>
#include <string>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::getline(std::cin, pattern);
  kmp::Matcher matcher(pattern);

  std::size_t count = 0;
  std::array<char, 65536> block{};
  while (std::cin.read(block.data(), block.size())) {  // The mistake.
    for (const char letter : block) {
      if (matcher.feed(letter)) ++count;
    }
  }
  std::cout << count << '\n';
}
