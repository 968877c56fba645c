// Too slow: compares the pattern with the grid at each position, a row at a time.
// When nearly all letters are equal, no comparison fails early, which costs O(NM).

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::string> read_rows() {
  std::size_t height = 0;
  std::cin >> height;
  std::vector<std::string> rows(height);
  for (std::string& row : rows) std::cin >> row;
  return rows;
}

int main() {
  std::ios::sync_with_stdio(false);
  const std::vector<std::string> grid = read_rows();
  const std::vector<std::string> pattern = read_rows();
  const std::size_t width = pattern[0].size();

  std::size_t count = 0;
  for (std::size_t top = 0; top + pattern.size() <= grid.size(); ++top) {
    for (std::size_t left = 0; left + width <= grid[0].size(); ++left) {
      std::size_t row = 0;
      // The mistake. Nothing learnt at one position is used at the next.
      while (row < pattern.size() && grid[top + row].compare(left, width, pattern[row]) == 0) ++row;
      if (row == pattern.size()) ++count;
    }
  }
  std::cout << count << '\n';
}
