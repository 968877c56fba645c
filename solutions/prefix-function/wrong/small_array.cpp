// Runtime error: the table has room for 10^5 entries, and the word may have 10^6 letters.
// at() stops the program there. With [] it would overwrite whatever lies next in memory.

#include <array>
#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  static std::array<std::size_t, 100'000> lps;  // The mistake.
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
    if (word[i] == word[length]) ++length;
    lps.at(i) = length;
  }

  for (std::size_t i = 0; i < word.size(); ++i) std::cout << lps[i] << ' ';
  std::cout << "\n-1";
  for (std::size_t i = 1; i < word.size(); ++i) std::cout << ' ' << lps[i - 1];
  std::cout << '\n';
}
