// Wrong answer: saves memory with a table of 16 bits, so a border longer than 65,535 wraps around.
// No small input shows it.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::uint16_t> prefix_function(const std::string& word) {
  std::vector<std::uint16_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
    if (word[i] == word[length]) ++length;
    lps[i] = static_cast<std::uint16_t>(length);  // The mistake.
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::cin >> pattern;
  const std::vector<std::uint16_t> lps = prefix_function(pattern);

  std::size_t count = 0;
  std::size_t length = 0;
  for (char letter = 0; std::cin.get(letter);) {
    while (length > 0 && letter != pattern[length]) length = lps[length - 1];
    if (letter == pattern[length]) ++length;
    if (length == pattern.size()) {
      ++count;
      length = lps.back();
    }
  }
  std::cout << count << '\n';
}
