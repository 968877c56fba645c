// Wrong answer: takes two rectangles to be equal if their hashes mod 2^64 are.
// A Thue-Morse square of side 128 and its complement have the same hash for all odd bases.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

using Hashes = std::vector<std::uint64_t>;

constexpr std::uint64_t kAcross = 131;
constexpr std::uint64_t kDown = 1'000'003;

std::vector<std::string> read_rows() {
  std::size_t height = 0;
  std::cin >> height;
  std::vector<std::string> rows(height);
  for (std::string& row : rows) std::cin >> row;
  return rows;
}

/// The hash of each run of `length` items.
template <class Items>
Hashes windows(const Items& items, std::size_t length, std::uint64_t base) {
  Hashes hashes;
  std::uint64_t hash = 0;
  std::uint64_t weight = 1;
  for (std::size_t i = 0; i < items.size(); ++i) {
    hash = hash * base + static_cast<std::uint64_t>(items[i]);
    if (i < length) {
      weight *= base;
    } else {
      hash -= weight * static_cast<std::uint64_t>(items[i - length]);
    }
    if (i + 1 >= length) hashes.push_back(hash);
  }
  return hashes;
}

/// The hash of each rectangle of the given sides.
Hashes rectangles(const std::vector<std::string>& grid, std::size_t height, std::size_t width) {
  std::vector<Hashes> columns;
  for (const std::string& row : grid) {
    const Hashes across = windows(row, width, kAcross);
    columns.resize(across.size());
    for (std::size_t i = 0; i < across.size(); ++i) columns[i].push_back(across[i]);
  }
  Hashes hashes;
  for (const Hashes& column : columns) {
    for (const std::uint64_t hash : windows(column, height, kDown)) hashes.push_back(hash);
  }
  return hashes;
}

int main() {
  std::ios::sync_with_stdio(false);
  const std::vector<std::string> grid = read_rows();
  const std::vector<std::string> pattern = read_rows();

  const std::uint64_t wanted = rectangles(pattern, pattern.size(), pattern[0].size())[0];
  std::size_t count = 0;
  for (const std::uint64_t hash : rectangles(grid, pattern.size(), pattern[0].size())) {
    if (hash == wanted) ++count;  // The mistake.
  }
  std::cout << count << '\n';
}
