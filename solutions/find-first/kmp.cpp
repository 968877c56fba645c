// Find the first occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch, fall back to that prefix's longest border (a shorter
// prefix that is also its suffix) instead of starting again. Stop when the prefix is the pattern.
// Cost: O(n + m) time for a text of n and a pattern of m characters.

#include <iostream>
#include <string>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  if (const auto position = kmp::find_first(text, pattern)) {
    std::cout << *position << '\n';
  } else {
    std::cout << "-1\n";
  }
}
