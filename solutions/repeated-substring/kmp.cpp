// Is a word a shorter word repeated?
//
// Idea: a word of n letters whose longest border has b letters agrees with itself when shifted by
// n - b, and by no less. It is a repetition exactly when this period is below n and divides n.
// No other period need be tried: one of at most n / 2 is always a multiple of the least.
// Cost: O(n) time for each word.

#include <iostream>
#include <string>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  for (std::string word; count > 0 && std::cin >> word; --count) {
    std::cout << (kmp::is_repetition(word) ? "true\n" : "false\n");
  }
}
