// Is a word a shorter word repeated? This solution asks the library kmp.hpp.
//
// Idea: kmp::is_repetition checks whether the least period is below the word's length and divides
// it. kmp.cpp has the same steps written out.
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
