// Find the first occurrence, with Sunday's quick search.
//
// Idea: compare from the left. Then take the text's character just past the pattern, and slide
// until an equal character of the pattern lies over it, or right past it if there is none. With a
// long pattern and a large alphabet, most of the text is never looked at.
// Cost: n / (m + 1) steps at best and O(nm) time at worst. The pattern aa...ab in the text aa...a
// ruins it: every start that it tries matches up to the last character, and the slide is 2.

#include <array>
#include <cstddef>
#include <iostream>
#include <string>

int find_first(const std::string& text, const std::string& pattern) {
  const std::size_t width = pattern.size();
  std::array<std::size_t, 256> slide{};
  slide.fill(width + 1);
  for (std::size_t i = 0; i < width; ++i) slide[static_cast<unsigned char>(pattern[i])] = width - i;

  for (std::size_t start = 0; start + width <= text.size();) {
    std::size_t matched = 0;
    while (matched < width && text[start + matched] == pattern[matched]) ++matched;
    if (matched == width) return static_cast<int>(start);
    // At the last start this reads text[text.size()], which a std::string defines as '\0'.
    start += slide[static_cast<unsigned char>(text[start + width])];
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
