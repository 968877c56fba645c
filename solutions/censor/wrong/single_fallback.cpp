// Wrong answer: the search falls back once, with `if`, where it needs `while`.
// A match then survives a letter that should end it, and "aaa" is found in "aabaa".

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;
  const std::vector<std::size_t> lps = kmp::prefix_function(pattern);

  std::string kept;
  std::vector<std::size_t> lengths{0};  // lengths[k] is the match after k letters of `kept`.
  for (const char letter : text) {
    std::size_t length = lengths.back();
    if (length > 0 && letter != pattern[length]) length = lps[length - 1];  // The mistake.
    if (letter == pattern[length]) ++length;
    kept.push_back(letter);
    lengths.push_back(length);
    if (length == pattern.size()) {
      kept.resize(kept.size() - length);
      lengths.resize(lengths.size() - length);
    }
  }
  std::cout << kept << '\n';
}
