// Is a word a shorter word repeated? An answer that needs no table.
//
// Idea: the length of the shorter word divides n, so try each divisor. A word repeats its first d
// letters exactly when it agrees with itself shifted by d.
// Cost: O(n) for each divisor. No n up to 10^6 has more than 240, and comparing is very fast.

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>

bool is_repetition(std::string_view word) {
  const std::size_t size = word.size();
  for (std::size_t shift = 1; shift <= size / 2; ++shift) {
    if (size % shift == 0 && word.substr(shift) == word.substr(0, size - shift)) return true;
  }
  return false;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  for (std::string word; count > 0 && std::cin >> word; --count) {
    std::cout << (is_repetition(word) ? "true\n" : "false\n");
  }
}
