// Too slow: std::string::find compares the pattern afresh at each position.
// On one letter repeated every comparison runs to the end, which costs O(nm).

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  std::vector<std::size_t> positions;
  for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1)) {
    positions.push_back(at);
  }

  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
