// The shortest word that holds two copies.
//
// Idea: where the copies overlap, the end of the first is the start of the second. So the overlap
// is a border: a shorter prefix that is also a suffix. The longest border leaves the least to
// append, and it is the last entry of the prefix function.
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

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const std::size_t overlap = prefix_function(word).back();
  std::cout << word << word.substr(overlap) << '\n';
}
