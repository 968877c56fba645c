// Wrong answer: takes a prefix and a suffix to be equal if their hashes mod 2^64 are.
// A Thue-Morse word of 1024 letters and its complement have the same hash for every odd base.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>

constexpr std::uint64_t kBase = 131;

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  std::size_t overlap = 0;
  std::uint64_t prefix = 0;
  std::uint64_t suffix = 0;
  std::uint64_t weight = 1;
  for (std::size_t length = 1; length < word.size(); ++length) {
    prefix = prefix * kBase + static_cast<unsigned char>(word[length - 1]);
    suffix += weight * static_cast<unsigned char>(word[word.size() - length]);
    weight *= kBase;
    if (prefix == suffix) overlap = length;  // The mistake.
  }
  std::cout << word << word.substr(overlap) << '\n';
}
