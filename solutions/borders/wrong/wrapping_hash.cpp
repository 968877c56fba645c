// Wrong answer: takes a prefix and a suffix to be equal if their hashes mod 2^64 are.
// A Thue-Morse word of 1024 letters and its complement have the same hash for every odd base.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

constexpr std::uint64_t kBase = 131;

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  std::vector<std::size_t> borders;
  std::uint64_t prefix = 0;
  std::uint64_t suffix = 0;
  std::uint64_t weight = 1;
  for (std::size_t length = 1; length < word.size(); ++length) {
    prefix = prefix * kBase + static_cast<unsigned char>(word[length - 1]);
    suffix += weight * static_cast<unsigned char>(word[word.size() - length]);
    weight *= kBase;
    if (prefix == suffix) borders.push_back(length);  // The mistake.
  }
  std::reverse(borders.begin(), borders.end());

  std::cout << borders.size() << '\n';
  for (const std::size_t length : borders) std::cout << length << ' ';
  std::cout << '\n';
}
