// Wrong answer: starts from nothing after a mismatch, although a shorter border may still go on.
// "aabaaa" begins with a palindrome of 5 letters, and this finds one of 2.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

std::vector<std::size_t> prefix_function(const std::string& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (word[i] != word[length]) length = 0;  // The mistake.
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
