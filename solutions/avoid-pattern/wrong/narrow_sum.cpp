// Wrong answer: adds up the states in 32 bits. Each count fits, but five of them together may not.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

#include "../../kmp.hpp"

constexpr std::uint64_t kModulus = 1'000'000'007;

using Automaton = std::vector<std::vector<std::size_t>>;

/// next[state][letter] is the length matched after reading `letter` with `state` letters matched.
Automaton build_automaton(const std::string& pattern, std::size_t letters) {
  const std::vector<std::size_t> lps = kmp::prefix_function(pattern);
  Automaton next(pattern.size(), std::vector<std::size_t>(letters));
  for (std::size_t state = 0; state < pattern.size(); ++state) {
    if (state > 0) next[state] = next[lps[state - 1]];  // A mismatch acts as it does at the border.
    next[state][pattern[state] - 'a'] = state + 1;
  }
  return next;
}

int main() {
  std::size_t length = 0;
  std::size_t letters = 0;
  std::string pattern;
  std::cin >> length >> letters >> pattern;

  const Automaton next = build_automaton(pattern, letters);
  std::vector<std::uint64_t> words(pattern.size());
  words[0] = 1;  // The empty word.
  for (std::size_t i = 0; i < length; ++i) {
    std::vector<std::uint64_t> longer(pattern.size());
    for (std::size_t state = 0; state < pattern.size(); ++state) {
      for (const std::size_t target : next[state]) {
        if (target < pattern.size()) longer[target] = (longer[target] + words[state]) % kModulus;
      }
    }
    words = longer;
  }
  std::uint32_t total = 0;  // The mistake.
  for (const std::uint64_t count : words) total += static_cast<std::uint32_t>(count);
  std::cout << total % kModulus << '\n';
}
