// The shortest palindrome that ends with a word.
//
// Idea: the longest prefix that is a palindrome can be the middle, and only the rest needs a mirror
// image in front. A prefix is a palindrome exactly if the reversed word ends with it. So search the
// reversed word for the word, and see how much is matched when the text runs out.
// Cost: O(n) time.

#include <cstddef>
#include <iostream>
#include <string>

#include "../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const std::string reversed(word.rbegin(), word.rend());
  kmp::Matcher matcher(word);
  for (const char letter : reversed) matcher.feed(letter);
  const std::size_t middle = matcher.match_length();
  std::cout << reversed.substr(0, word.size() - middle) << word << '\n';
}
