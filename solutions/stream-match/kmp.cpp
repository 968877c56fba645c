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
#include <vector>

/// lps[i] is the length of the longest proper prefix of word[0..i] that is also its suffix.
std::vector<std::size_t> prefix_function(const std::string& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
    if (word[i] == word[length]) ++length;
    lps[i] = length;
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::getline(std::cin, pattern);
  const std::vector<std::size_t> lps = prefix_function(pattern);

  std::size_t count = 0;
  std::size_t length = 0;
  std::array<char, 65536> block{};
  // The last read is short and fails, but gcount still says how much it got.
  while (const std::streamsize size = std::cin.read(block.data(), block.size()).gcount()) {
    // The final newline is read too. It matches nothing, so it does no harm.
    for (const char letter : std::string_view(block.data(), size)) {
      while (length > 0 && letter != pattern[length]) length = lps[length - 1];
      if (letter != pattern[length]) continue;
      ++length;
      if (length == pattern.size()) {
        ++count;
        length = lps.back();  // The next occurrence may overlap this one.
      }
    }
  }
  std::cout << count << '\n';
}
