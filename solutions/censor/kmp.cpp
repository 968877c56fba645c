// Delete the first occurrence of a pattern until none is left.
//
// Idea: keep the surviving letters on a stack, and with each the length of the match that ends
// there. When a match is complete, pop it. The length now on top is what the search knew before
// that occurrence began, so it can go on as if those letters had never been there.
// Cost: O(n + m) time.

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

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;
  const std::vector<std::size_t> lps = prefix_function(pattern);

  std::string kept;
  std::vector<std::size_t> lengths{0};  // lengths[k] is the match after k letters of `kept`.
  for (const char letter : text) {
    std::size_t length = lengths.back();
    while (length > 0 && letter != pattern[length]) length = lps[length - 1];
    if (letter == pattern[length]) ++length;
    kept.push_back(letter);
    lengths.push_back(length);
    if (length == pattern.size()) {
      kept.resize(kept.size() - length);
      lengths.resize(lengths.size() - length);
    }
  }
  std::cout << kept << '\n';
}
