// Wrong answer: finds the longest prefix that starts at each position by binary search on hashes.
// The base is well known and the modulus has 30 bits, so words with the same hash are easy to make.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

constexpr std::uint64_t kBase = 131;
constexpr std::uint64_t kModulus = 998'244'353;

/// The hash of any piece of a word, in O(1).
class Hashes {
 public:
  explicit Hashes(const std::string& word) {
    for (const char letter : word) {
      prefixes_.push_back((prefixes_.back() * kBase + letter) % kModulus);
      powers_.push_back(powers_.back() * kBase % kModulus);
    }
  }

  [[nodiscard]] std::uint64_t of(std::size_t start, std::size_t length) const {
    const std::uint64_t before = prefixes_[start] * powers_[length] % kModulus;
    return (prefixes_[start + length] + kModulus - before) % kModulus;
  }

 private:
  std::vector<std::uint64_t> prefixes_{0};
  std::vector<std::uint64_t> powers_{1};
};

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const Hashes hashes(word);
  std::vector<int> counts(word.size() + 1);
  for (std::size_t start = 0; start < word.size(); ++start) {
    if (word[start] != word[0]) continue;
    std::size_t low = 1;
    for (std::size_t high = word.size() - start; low < high;) {
      const std::size_t length = (low + high + 1) / 2;
      if (hashes.of(0, length) == hashes.of(start, length)) {  // The mistake.
        low = length;
      } else {
        high = length - 1;
      }
    }
    ++counts[low];
  }
  for (std::size_t length = word.size(); length > 1; --length) counts[length - 1] += counts[length];
  for (std::size_t length = 1; length <= word.size(); ++length) std::cout << counts[length] << ' ';
  std::cout << '\n';
}
