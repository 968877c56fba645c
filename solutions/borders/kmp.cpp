// Every border of a word.
//
// Idea: a shorter border is a prefix and a suffix of the longest one too, so it is a border of that
// border. The prefix function gives the longest border of any prefix. Start at the whole word and
// apply it again and again: that visits every border, longest first.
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

  const std::vector<std::size_t> lps = prefix_function(word);
  std::vector<std::size_t> borders;
  for (std::size_t length = lps.back(); length > 0; length = lps[length - 1]) {
    borders.push_back(length);
  }

  std::cout << borders.size() << '\n';
  for (const std::size_t length : borders) std::cout << length << ' ';
  std::cout << '\n';
}
