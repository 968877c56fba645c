// The prefix function and the next table.
//
// Idea: a border is a shorter prefix that is also a suffix. Take the last letter off a border of
// s[0..i], and a border of s[0..i-1] is left. So try those, longest first, until one goes on with
// s[i]. The next to try is always the longest border of the last, which is already in the table.
// Cost: O(n) time. A letter adds at most 1 to the length, and a fallback takes 1 or more.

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
  for (const std::size_t length : lps) std::cout << length << ' ';
  std::cout << '\n';

  // The next table is lps moved one place to the right, with -1 in front.
  std::cout << "-1 ";
  for (std::size_t i = 1; i < lps.size(); ++i) std::cout << lps[i - 1] << ' ';
  std::cout << '\n';
}
