// How often each prefix occurs.
//
// Idea: a prefix occurs once at the start. Any later occurrence ends where a longer prefix ends, as
// one of its borders. So give each prefix a count of 1, and add its count to that of its longest
// border. Going from long to short, each count is complete before it is passed on.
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
  std::vector<std::size_t> counts(word.size() + 1, 1);  // By the length of the prefix.
  for (std::size_t length = word.size(); length > 0; --length) {
    counts[lps[length - 1]] += counts[length];
  }

  for (std::size_t length = 1; length <= word.size(); ++length) std::cout << counts[length] << ' ';
  std::cout << '\n';
}
