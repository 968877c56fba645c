// Find the first occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch, fall back to that prefix's longest border (a shorter
// prefix that is also its suffix) instead of starting again. Stop when the prefix is the pattern.
// Cost: O(n + m) time for a text of n and a pattern of m characters.

#include <cstddef>
#include <iostream>
#include <string>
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

/// The position of the first occurrence, or -1.
int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  const std::vector<std::size_t> lps = prefix_function(pattern);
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
