// Wrong answer: takes a rotation to equal the target if their hashes mod 2^64 are equal.
// A Thue-Morse word of 1024 letters and its complement have the same hash for every odd base.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>

constexpr std::uint64_t kBase = 131;

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::string target;
  std::cin >> word >> target;

  std::uint64_t hash = 0;
  std::uint64_t wanted = 0;
  std::uint64_t weight = 1;
  for (std::size_t i = 0; i < word.size(); ++i) {
    hash = hash * kBase + static_cast<unsigned char>(word[i]);
    wanted = wanted * kBase + static_cast<unsigned char>(target[i]);
    weight *= kBase;
  }
  for (std::size_t shift = 0; shift < word.size(); ++shift) {
    if (hash == wanted) {  // The mistake.
      std::cout << shift << '\n';
      return 0;
    }
    const auto moved = static_cast<unsigned char>(word[shift]);
    hash = hash * kBase - weight * moved + moved;
  }
  std::cout << "-1\n";
}
