// A linear solution of prefix-function that flushes after every number.
#include <iostream>
#include <string>

#include "kmp.hpp"

int main() {
  std::string word;
  std::cin >> word;
  for (const auto length : kmp::prefix_function(word)) std::cout << length << std::endl;
  for (const auto length : kmp::next_table(word)) std::cout << length << std::endl;
}
