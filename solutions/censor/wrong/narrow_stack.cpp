// Wrong answer: keeps the stack in 16 bits, so a match longer than 65,535 wraps around.
// No small input shows it.

#include <cstddef>
#include <cstdint>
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
  std::vector<std::uint16_t> lengths{0};  // lengths[k] is the match after k letters of `kept`.
  for (const char letter : text) {
    std::size_t length = lengths.back();
    while (length > 0 && letter != pattern[length]) length = lps[length - 1];
    if (letter == pattern[length]) ++length;
    kept.push_back(letter);
    lengths.push_back(static_cast<std::uint16_t>(length));  // The mistake.
    if (length == pattern.size()) {
      kept.resize(kept.size() - length);
      lengths.resize(lengths.size() - length);
    }
  }
  std::cout << kept << '\n';
}
