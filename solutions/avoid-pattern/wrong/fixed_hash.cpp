// Wrong answer: takes a prefix and a suffix to be equal if one hash of 30 bits says so.
// The base is well known, so a pattern with such a false border is easy to make.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

constexpr std::uint64_t kBase = 31;
constexpr std::uint64_t kModulus = 1'000'000'007;

using Automaton = std::vector<std::vector<std::size_t>>;

/// next[state][letter] is the length matched after reading `letter` with `state` letters matched.
Automaton build_automaton(const std::string& pattern, std::size_t letters) {
  Automaton next(pattern.size(), std::vector<std::size_t>(letters));
  for (std::size_t state = 0; state < pattern.size(); ++state) {
    std::uint64_t prefix = 0;
    std::uint64_t suffix = 0;
    std::uint64_t weight = 1;
    for (std::size_t length = 0; length < state; ++length) {
      if (prefix == suffix) next[state][pattern[length] - 'a'] = length + 1;  // The mistake.
      prefix = (prefix * kBase + pattern[length]) % kModulus;
      suffix = (suffix + weight * pattern[state - 1 - length]) % kModulus;
      weight = weight * kBase % kModulus;
    }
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
  std::cout << std::reduce(words.begin(), words.end()) % kModulus << '\n';
}
