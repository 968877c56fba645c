// Find the first occurrence, with Rabin-Karp.
//
// Idea: a hash reads m characters as the digits of a number, modulo a prime. Moving the window one
// step updates it in O(1). Compare characters only where the window hashes like the pattern.
// Cost: O(n + m) expected time. No input ruins it: with a random base and a large prime a false hit
// is very rare, and the first true one ends the search.

#include <cstddef>
#include <cstdint>
#include <iostream>
#include <random>
#include <string>

constexpr std::uint64_t kPrime = (std::uint64_t{1} << 61) - 1;

/// (a * b + digit) mod kPrime. The product needs 128 bits.
std::uint64_t multiply_add(std::uint64_t a, std::uint64_t b, unsigned char digit) {
  return static_cast<std::uint64_t>((static_cast<__uint128_t>(a) * b + digit) % kPrime);
}

bool occurs_at(const std::string& text, const std::string& pattern, std::size_t start) {
  std::size_t matched = 0;
  while (matched < pattern.size() && text[start + matched] == pattern[matched]) ++matched;
  return matched == pattern.size();
}

int find_first(const std::string& text, const std::string& pattern) {
  if (pattern.empty()) return 0;
  std::random_device entropy;
  const std::uint64_t base = std::uniform_int_distribution<std::uint64_t>(2, kPrime - 2)(entropy);
  std::uint64_t wanted = 0;
  std::uint64_t leaving_weight = 1;  // base to the power m
  for (const char letter : pattern) {
    wanted = multiply_add(wanted, base, letter);
    leaving_weight = multiply_add(leaving_weight, base, 0);
  }

  const std::size_t width = pattern.size();
  std::uint64_t window = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::uint64_t leaving = i < width ? 0 : multiply_add(text[i - width], leaving_weight, 0);
    window = (multiply_add(window, base, text[i]) + kPrime - leaving) % kPrime;
    if (i + 1 < width || window != wanted) continue;
    const std::size_t start = i + 1 - width;
    if (occurs_at(text, pattern, start)) return static_cast<int>(start);
  }
  return -1;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);
  std::cout << find_first(text, pattern) << '\n';
}
