// Wrong answer: starts from nothing after a mismatch, although an occurrence may have begun inside
// the part that matched. It misses "aab" in "aaab".

#include <cstddef>
#include <iostream>
#include <string>

int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != pattern[length]) length = 0;  // The mistake.
    if (text[i] == pattern[length]) ++length;
    if (length == pattern.size()) return static_cast<int>(i + 1 - length);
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
