// Too slow: tries only O(n) lengths in all, but checks each by comparing a whole prefix with a
// suffix. On one letter repeated that costs O(n^2).

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

std::vector<std::size_t> prefix_function(std::string_view word) {
  std::vector<std::size_t> lps(word.size());
  for (std::size_t i = 1; i < word.size(); ++i) {
    std::size_t length = lps[i - 1] + 1;
    while (word.substr(0, length) != word.substr(i + 1 - length, length)) --length;  // The mistake.
    lps[i] = length;
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const auto lps = prefix_function(word);
  for (std::size_t i = 0; i < word.size(); ++i) std::cout << lps[i] << ' ';
  std::cout << "\n-1";
  for (std::size_t i = 1; i < word.size(); ++i) std::cout << ' ' << lps[i - 1];
  std::cout << '\n';
}
