// Is a word a shorter word repeated?
//
// Idea: a word of n letters whose longest border has b letters agrees with itself when shifted by
// n - b, and by no less. It is a repetition exactly when this period is below n and divides n.
// No other period need be tried: one of at most n / 2 is always a multiple of the least.
// Cost: O(n) time for each word.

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

bool is_repetition(const std::string& word) {
  const std::size_t period = word.size() - prefix_function(word).back();
  return period < word.size() && word.size() % period == 0;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  for (std::string word; count > 0 && std::cin >> word; --count) {
    std::cout << (is_repetition(word) ? "true\n" : "false\n");
  }
}
