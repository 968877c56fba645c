// Wrong answer: the search falls back once, with `if`, where it needs `while`.
// A match then survives a letter that should end it, and "aaa" is found in "aabaa".

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::cin >> pattern;
  const std::vector<std::size_t> lps = kmp::prefix_function(pattern);

  std::size_t count = 0;
  std::size_t length = 0;
  for (char letter = 0; std::cin.get(letter);) {
    if (length > 0 && letter != pattern[length]) length = lps[length - 1];  // The mistake.
    if (letter == pattern[length]) ++length;
    if (length == pattern.size()) {
      ++count;
      length = lps.back();
    }
  }
  std::cout << count << '\n';
}
