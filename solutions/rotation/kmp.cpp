// The least left shift that turns a word into the target.
//
// Idea: write the word twice. The n letters from position k on are the word shifted left by k. So
// the answer is the position of the first occurrence of the target in the doubled word.
// Cost: O(n) time.

#include <cstddef>
#include <iostream>
#include <optional>
#include <string>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::string target;
  std::cin >> word >> target;

  if (const std::optional<std::size_t> shift = kmp::find_first(word + word, target)) {
    std::cout << *shift << '\n';
  } else {
    std::cout << "-1\n";
  }
}
