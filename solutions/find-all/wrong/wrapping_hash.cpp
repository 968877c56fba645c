// Wrong answer: trusts a rolling hash that is left to wrap mod 2^64.
// A Thue-Morse word of 1024 letters and its complement have the same hash for every odd base.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

constexpr std::uint64_t kBase = 131;

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  std::uint64_t wanted = 0;
  std::uint64_t leaving_weight = 1;
  for (const unsigned char letter : pattern) {
    wanted = wanted * kBase + letter;
    leaving_weight *= kBase;
  }

  const std::size_t width = pattern.size();
  std::vector<std::size_t> positions;
  std::uint64_t window = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    window = window * kBase + static_cast<unsigned char>(text[i]);
    if (i >= width) window -= leaving_weight * static_cast<unsigned char>(text[i - width]);
    if (i + 1 >= width && window == wanted) positions.push_back(i + 1 - width);  // The mistake.
  }

  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
