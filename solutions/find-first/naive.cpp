// Find the first occurrence, by trying each start.
//
// Idea: lay the pattern at each position in turn, and compare from the left up to the first
// mismatch. On random text, a mismatch comes within a character or two.
// Cost: O(nm) time at worst. The pattern aa...ab in the text aa...a ruins it: every start matches
// up to the last character.

#include <cstddef>
#include <iostream>
#include <string>

int find_first(const std::string& text, const std::string& pattern) {
  const std::size_t width = pattern.size();
  for (std::size_t start = 0; start + width <= text.size(); ++start) {
    std::size_t matched = 0;
    while (matched < width && text[start + matched] == pattern[matched]) ++matched;
    if (matched == width) return static_cast<int>(start);
  }
  return -1;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);
  std::cout << find_first(text, pattern) << '\n';
}
