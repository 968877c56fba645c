// Wrong answer: starts from nothing after a mismatch, although a shorter border may still go on.
// It misses the "aa" at the end of "aabaaa".

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::size_t> prefix_function(const std::string& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (word[i] != word[length]) length = 0;  // The mistake.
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
