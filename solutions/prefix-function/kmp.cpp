// The prefix function and the next table.
//
// Idea: a border is a shorter prefix that is also a suffix. Take the last letter off a border of
// s[0..i], and a border of s[0..i-1] is left. So try those, longest first, until one goes on with
// s[i]. The next to try is always the longest border of the last, which is already in the table.
// Cost: O(n) time. A letter adds at most 1 to the length, and a fallback takes 1 or more.

#include <iostream>
#include <string>

#include "../kmp.hpp"

template <class Table>
void print(const Table& table) {
  for (const auto entry : table) std::cout << entry << ' ';
  std::cout << '\n';
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  print(kmp::prefix_function(word));
  print(kmp::next_table(word));
}
