// The least left shift that turns a word into the target.
//
// Idea: write the word twice. The n letters from position k on are the word shifted left by k. So
// the answer is the position of the first occurrence of the target in the doubled word.
// Cost: O(n) time.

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
  std::string word;
  std::string target;
  std::cin >> word >> target;
  std::cout << find_first(word + word, target) << '\n';
}
