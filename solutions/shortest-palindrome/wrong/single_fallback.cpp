// Wrong answer: the table falls back once, with `if`, where it needs `while`.
// It keeps a border that does not go on, and takes "aaabaa" in "aaabaabaa" for a palindrome.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::size_t> prefix_function(const std::string& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (length > 0 && word[i] != word[length]) length = lps[length - 1];  // The mistake.
    if (word[i] == word[length]) ++length;
    lps[i] = length;
  }
  return lps;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;

  const std::string reversed(word.rbegin(), word.rend());
  const std::size_t middle = prefix_function(word + '#' + reversed).back();
  std::cout << reversed.substr(0, word.size() - middle) << word << '\n';
}
