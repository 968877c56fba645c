// Too slow: searches the doubled word with the library, if the letter counts have a common divisor.
// The word aa...abb passes that test if its length is even, and the search then costs O(n^2).

#include <array>
#include <cstddef>
#include <iostream>
#include <numeric>
#include <string>

bool is_repetition(const std::string& word) {
  std::array<int, 26> counts{};
  for (const char letter : word) ++counts.at(letter - 'a');
  int divisor = 0;
  for (const int count : counts) divisor = std::gcd(divisor, count);
  return divisor > 1 && (word + word).find(word, 1) < word.size();  // The mistake.
}

int main() {
  std::ios::sync_with_stdio(false);
  std::size_t words = 0;
  std::cin >> words;
  for (std::string word; std::cin >> word;) {
    std::cout << (is_repetition(word) ? "true\n" : "false\n");
  }
}
