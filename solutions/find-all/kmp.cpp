// Find every occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch or a full match, fall back to that prefix's longest
// border (a shorter prefix that is also its suffix) instead of starting again.
// Cost: O(n + m) time. A character adds at most 1 to the length, and a fallback takes 1 or more.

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

std::vector<std::size_t> find_all(const std::string& text, const std::string& pattern) {
  const std::vector<std::size_t> lps = prefix_function(pattern);
  std::vector<std::size_t> positions;
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    while (length > 0 && text[i] != pattern[length]) length = lps[length - 1];
    if (text[i] == pattern[length]) ++length;
    if (length == pattern.size()) {
      positions.push_back(i + 1 - length);
      length = lps[length - 1];  // The next occurrence may overlap this one.
    }
  }
  return positions;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  const std::vector<std::size_t> positions = find_all(text, pattern);
  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
