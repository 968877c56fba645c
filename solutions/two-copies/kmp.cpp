// The shortest word that holds two copies.
//
// Idea: where the copies overlap, the end of the first is the start of the second. So the overlap
// is a border: a shorter prefix that is also a suffix. The longest border leaves the least to
// append, and it is the last entry of the prefix function.
// Cost: O(n) time.

#include <iostream>
#include <string>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::cout << kmp::shortest_double(word) << '\n';
}
