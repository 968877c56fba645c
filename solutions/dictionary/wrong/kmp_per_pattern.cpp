// Too slow: searches for each pattern by itself. Each search is linear, but q of them cost O(qn).

#include <cstddef>
#include <iostream>
#include <string>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::size_t patterns = 0;
  std::cin >> text >> patterns;
  for (std::string pattern; std::cin >> pattern;) {
    std::cout << kmp::count(text, pattern) << '\n';  // The mistake.
  }
}
