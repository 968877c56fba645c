// Find the first occurrence, with the Z function.
//
// Idea: join the pattern and the text, and find how far each position agrees with the start of the
// whole. A position of the text that agrees for m or more is an occurrence. No separator is needed.
// Cost: O(n + m) time and memory. No input ruins it: each comparison that succeeds moves the end of
// the furthest match to the right, and at most one fails at each position.

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

/// For i > 0, z[i] is the length of the longest common prefix of word and word[i..].
std::vector<std::size_t> z_function(const std::string& word) {
  std::vector<std::size_t> z(word.size());
  // word[left..right) is the match that ends furthest. It is a copy of a prefix, so inside it
  // position i can start from what is known of position i - left.
  std::size_t left = 0;
  std::size_t right = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (i < right) z[i] = std::min(z[i - left], right - i);
    while (i + z[i] < word.size() && word[i + z[i]] == word[z[i]]) ++z[i];
    if (i + z[i] > right) {
      left = i;
      right = i + z[i];
    }
  }
  return z;
}

int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  const std::size_t width = pattern.size();
  const std::vector<std::size_t> z = z_function(pattern + text);
  for (std::size_t start = 0; start < text.size(); ++start) {
    if (z[width + start] >= width) return static_cast<int>(start);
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
