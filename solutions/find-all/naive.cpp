// Find every occurrence, by trying each start.
//
// Idea: lay the pattern at each position in turn, and compare from the left up to the first
// mismatch. On random text, a mismatch comes within a character or two.
// Cost: O(nm) time at worst. The patterns aa...ab and aa...a in the text aa...a ruin it: every
// start is compared up to the last character.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::size_t> find_all(const std::string& text, const std::string& pattern) {
  const std::size_t width = pattern.size();
  std::vector<std::size_t> positions;
  for (std::size_t start = 0; start + width <= text.size(); ++start) {
    std::size_t matched = 0;
    while (matched < width && text[start + matched] == pattern[matched]) ++matched;
    if (matched == width) positions.push_back(start);
  }
  return positions;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  const std::vector<std::size_t> positions = find_all(text, pattern);
  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
