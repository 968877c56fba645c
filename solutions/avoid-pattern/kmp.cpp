// Count the words that lack a pattern, with the KMP automaton.
//
// Idea: all that a search remembers of a word is how much of the pattern it ends with. Words in
// the same state have the same future, so count them together: add one letter at a time, move each
// count along the automaton, and drop the words that reach a full match.
// Cost: O(nmk) time and O(mk) memory, for words of n letters out of k and a pattern of m.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

constexpr std::uint64_t kModulus = 1'000'000'007;

using Automaton = std::vector<std::vector<std::size_t>>;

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

/// next[state][letter] is the length matched after reading `letter` with `state` letters matched.
Automaton build_automaton(const std::string& pattern, std::size_t letters) {
  const std::vector<std::size_t> lps = prefix_function(pattern);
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
  std::cout << std::reduce(words.begin(), words.end()) % kModulus << '\n';
}
