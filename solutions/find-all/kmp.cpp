// Find every occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch or a full match, fall back to that prefix's longest
// border instead of starting again. This is what finds overlapping occurrences.
// Cost: O(n + m) time for a text of n and a pattern of m characters.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  const std::vector<std::size_t> positions = kmp::find_all(text, pattern);
  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
