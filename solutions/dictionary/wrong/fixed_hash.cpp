// Wrong answer: looks up each piece of the text among the patterns by one hash of 30 bits.
// There are far more than 2^30 pairs of a piece and a pattern, so some collide under any base.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

constexpr std::uint64_t kBase = 735'632'791;
constexpr std::uint64_t kModulus = 1'000'000'007;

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
  std::string text;
  std::size_t patterns = 0;
  std::cin >> text >> patterns;

  std::map<std::size_t, std::unordered_map<std::uint64_t, int>> counts;  // By length and hash.
  std::vector<const int*> answers;
  for (std::string pattern; std::cin >> pattern;) {
    answers.push_back(&counts[pattern.size()][Hashes(pattern).of(0, pattern.size())]);
  }
  const Hashes hashes(text);
  for (auto& [length, by_hash] : counts) {
    for (std::size_t start = 0; start + length <= text.size(); ++start) {
      const auto found = by_hash.find(hashes.of(start, length));
      if (found != by_hash.end()) ++found->second;  // The mistake.
    }
  }
  for (const int* answer : answers) std::cout << *answer << '\n';
}
