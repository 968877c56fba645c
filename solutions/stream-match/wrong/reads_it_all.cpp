// Out of memory: the search is right, but the text alone is several times the limit.

#include <iostream>
#include <string>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string pattern;
  std::string text;
  std::cin >> pattern >> text;  // The mistake.
  std::cout << kmp::count(text, pattern) << '\n';
}
