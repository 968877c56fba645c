// Wrong answer: keeps the table in 16 bits, so a border longer than 65,535 wraps around.
// No small input shows it.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::uint16_t> prefix_function(const std::string& word) {
  std::vector<std::uint16_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
    if (word[i] == word[length]) ++length;
    lps[i] = static_cast<std::uint16_t>(length);  // The mistake.
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const std::vector<std::uint16_t> lps = prefix_function(word);
  std::vector<std::size_t> counts(word.size() + 1, 1);  // By the length of the prefix.
  for (std::size_t length = word.size(); length > 0; --length) {
    counts[lps[length - 1]] += counts[length];
  }

  for (std::size_t length = 1; length <= word.size(); ++length) std::cout << counts[length] << ' ';
  std::cout << '\n';
}
