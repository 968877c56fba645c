// Too slow: walks the whole chain of borders of every prefix, adding 1 at each step.
// In aa...a the prefix of length k has k - 1 borders, which costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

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
  std::vector<std::size_t> counts(word.size() + 1);
  for (std::size_t end = 1; end <= word.size(); ++end) {
    for (std::size_t length = end; length > 0; length = lps[length - 1]) {  // The mistake.
      ++counts[length];
    }
  }

  for (std::size_t length = 1; length <= word.size(); ++length) std::cout << counts[length] << ' ';
  std::cout << '\n';
}
