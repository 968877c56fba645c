// Too slow: runs KMP down each strip of the pattern's width, with slices of rows as its letters.
// That is linear in comparisons, but one comparison reads up to w cells: O(Nw) on a wide grid.

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

#include "../../kmp.hpp"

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

  kmp::Matcher<std::string_view> matcher(pattern);
  std::size_t count = 0;
  for (std::size_t left = 0; left + width <= grid[0].size(); ++left) {
    matcher.reset();
    for (const std::string_view row : grid) {
      if (matcher.feed(row.substr(left, width))) ++count;  // The mistake.
    }
  }
  std::cout << count << '\n';
}
