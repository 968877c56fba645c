// Wrong answer: builds the word, and then checks its borders by one hash of 30 bits.
// A prefix can hash like a suffix that differs from it, and then a true table looks false.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

constexpr std::uint64_t kBase = 31;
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

std::optional<std::string> word_with(const std::vector<std::size_t>& lps) {
  std::string word = "a";
  for (std::size_t i = 1; i < lps.size(); ++i) {
    if (lps[i] > lps[i - 1] + 1) return std::nullopt;
    if (lps[i] > 0) {
      word += word[lps[i] - 1];
      continue;
    }
    std::string banned;
    for (std::size_t border = lps[i - 1]; border > 0; border = lps[border - 1]) {
      banned += word[border];
    }
    char letter = 'b';
    while (banned.find(letter) != std::string::npos) ++letter;
    word += letter;
  }

  const Hashes hashes(word);
  for (std::size_t i = 1; i < lps.size(); ++i) {
    std::size_t border = lps[i - 1] + 1;
    while (hashes.of(0, border) != hashes.of(i + 1 - border, border)) --border;  // The mistake.
    if (border != lps[i]) return std::nullopt;
  }
  return word;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::size_t n = 0;
  std::cin >> n;
  std::vector<std::size_t> lps(n);
  for (std::size_t& entry : lps) std::cin >> entry;
  std::cout << word_with(lps).value_or("-1") << '\n';
}
