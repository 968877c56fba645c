// Too slow: builds the whole word, and only then checks it. Walking the borders is cheap only while
// the table rises by at most 1 at a time. On 0 1 2 ... k 0 k 0 k ... it costs O(n^2).

#include <cstddef>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include "../../kmp.hpp"

std::optional<std::string> word_with(const std::vector<std::size_t>& lps) {
  std::string word = "a";
  for (std::size_t i = 1; i < lps.size(); ++i) {
    if (lps[i] > 0) {
      word += word[lps[i] - 1];  // The mistake.
      continue;
    }
    std::string banned;
    for (std::size_t border = lps[i - 1]; border > 0; border = lps[border - 1]) {
      banned += word[border];
    }
    char letter = 'b';
    while (banned.find(letter) != std::string::npos) ++letter;
    word += letter;
  }
  if (kmp::prefix_function(word) != lps) return std::nullopt;
  return word;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::size_t n = 0;
  std::cin >> n;
  std::vector<std::size_t> lps(n);
  for (std::size_t& entry : lps) std::cin >> entry;
  std::cout << word_with(lps).value_or("-1") << '\n';
}
