// Find the first occurrence, with Boyer-Moore-Horspool.
//
// Idea: compare from the right. Then take the text's character under the pattern's last, and slide
// until an equal character of the pattern lies over it, or right past it if there is none. With a
// long pattern and a large alphabet, most of the text is never looked at.
// Cost: n / m steps at best and O(nm) time at worst. The pattern ba...a in the text aa...a ruins
// it: every start matches back to the first character, and the slide is 1.

#include <array>
#include <cstddef>
#include <iostream>
#include <string>

int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  const std::size_t width = pattern.size();
  std::array<std::size_t, 256> slide{};
  slide.fill(width);
  // The last character is left out, because its slide would be 0.
  for (std::size_t i = 0; i + 1 < width; ++i) {
    slide[static_cast<unsigned char>(pattern[i])] = width - 1 - i;
  }

  for (std::size_t start = 0; start + width <= text.size();) {
    std::size_t unmatched = width;
    while (unmatched > 0 && text[start + unmatched - 1] == pattern[unmatched - 1]) --unmatched;
    if (unmatched == 0) return static_cast<int>(start);
    start += slide[static_cast<unsigned char>(text[start + width - 1])];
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
