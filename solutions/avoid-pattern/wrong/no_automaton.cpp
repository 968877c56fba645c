// Too slow: follows the fallbacks anew for each length, state and letter.
// In a search, the letters read pay for them. Here nothing does, and aa...a costs O(n m^2 k).

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

#include "../../kmp.hpp"

constexpr std::uint64_t kModulus = 1'000'000'007;

std::size_t step(const std::string& pattern, const std::vector<std::size_t>& lps, std::size_t state,
                 char letter) {
  while (state > 0 && pattern[state] != letter) state = lps[state - 1];
  return pattern[state] == letter ? state + 1 : 0;
}

int main() {
  std::size_t length = 0;
  int letters = 0;
  std::string pattern;
  std::cin >> length >> letters >> pattern;

  const std::vector<std::size_t> lps = kmp::prefix_function(pattern);
  std::vector<std::uint64_t> words(pattern.size());
  words[0] = 1;  // The empty word.
  for (std::size_t i = 0; i < length; ++i) {
    std::vector<std::uint64_t> longer(pattern.size());
    for (std::size_t state = 0; state < pattern.size(); ++state) {
      for (char letter = 'a'; letter - 'a' != letters; ++letter) {
        const std::size_t target = step(pattern, lps, state, letter);  // The mistake.
        if (target < pattern.size()) longer[target] = (longer[target] + words[state]) % kModulus;
      }
    }
    words = longer;
  }
  std::cout << std::reduce(words.begin(), words.end()) % kModulus << '\n';
}
