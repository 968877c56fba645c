// Too slow: std::string::find compares the pattern afresh at each position.
// It costs O(nm) when the pattern nearly matches everywhere, like aa...ab in aa...a.

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  const std::size_t position = text.find(pattern);
  std::cout << (position == std::string::npos ? -1 : static_cast<int>(position)) << '\n';
}
