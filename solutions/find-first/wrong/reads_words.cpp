// Wrong answer: reads with >>, which stops at a space and skips an empty line. Use std::getline.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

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
  std::cin >> text >> pattern;  // The mistake.
  std::cout << find_first(text, pattern) << '\n';
}
