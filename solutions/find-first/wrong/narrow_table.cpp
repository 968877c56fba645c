// Wrong answer: keeps the table in 16 bits, so a border longer than 65,535 wraps around.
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

int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  const auto lps = prefix_function(pattern);
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    while (length > 0 && text[i] != pattern[length]) length = lps[length - 1];
    if (text[i] == pattern[length]) ++length;
    if (length == pattern.size()) return static_cast<int>(i + 1 - length);
  }
  return -1;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);
  std::cout << find_first(text, pattern) << '\n';
}
