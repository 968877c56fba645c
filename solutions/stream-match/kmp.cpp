// Count the occurrences of a pattern in a text that does not fit in memory.
//
// Idea: KMP never looks back at the text. All that it knows about the letters so far is one number,
// the length of the current match. So read the text in blocks, and carry that number across them.
// Cost: O(n + m) time and O(m) memory.

#include <array>
#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::getline(std::cin, pattern);
  kmp::Matcher matcher(pattern);

  std::size_t count = 0;
  std::array<char, 65536> block{};
  // The last read is short and fails, but gcount still says how much it got.
  while (const std::streamsize size = std::cin.read(block.data(), block.size()).gcount()) {
    // The final newline is fed too. It matches nothing, so it does no harm.
    for (const char letter : std::string_view(block.data(), size)) {
      if (matcher.feed(letter)) ++count;
    }
  }
  std::cout << count << '\n';
}
