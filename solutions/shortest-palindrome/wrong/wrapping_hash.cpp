// Wrong answer: takes a prefix for a palindrome if it hashes like its reverse mod 2^64.
// The Thue-Morse word of 2048 letters is not one, and yet does so for every odd base.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>

constexpr std::uint64_t kBase = 131;

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  std::size_t middle = 0;
  std::uint64_t forward = 0;
  std::uint64_t backward = 0;
  std::uint64_t weight = 1;
  for (std::size_t length = 1; length <= word.size(); ++length) {
    const auto letter = static_cast<unsigned char>(word[length - 1]);
    forward = forward * kBase + letter;
    backward += weight * letter;
    weight *= kBase;
    if (forward == backward) middle = length;  // The mistake.
  }
  const std::string reversed(word.rbegin(), word.rend());
  std::cout << reversed.substr(0, word.size() - middle) << word << '\n';
}
