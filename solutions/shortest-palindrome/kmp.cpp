// The shortest palindrome that ends with a word.
//
// Idea: the longest prefix that is a palindrome can be the middle, and only the rest needs a mirror
// image in front. A prefix is a palindrome exactly if the reversed word ends with it. So search the
// reversed word for the word, and see how much is matched when the text runs out.
// Cost: O(n) time.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

/// lps[i] is the length of the longest proper prefix of word[0..i] that is also its suffix.
std::vector<std::size_t> prefix_function(const std::string& word) {
  std::vector<std::size_t> lps(word.size());
  std::size_t length = 0;
  for (std::size_t i = 1; i < word.size(); ++i) {
    while (length > 0 && word[i] != word[length]) length = lps[length - 1];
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
  const std::vector<std::size_t> lps = prefix_function(word);
  std::size_t length = 0;  // It can reach the whole word only at the last letter.
  for (const char letter : reversed) {
    while (length > 0 && letter != word[length]) length = lps[length - 1];
    if (letter == word[length]) ++length;
  }
  std::cout << reversed.substr(0, word.size() - length) << word << '\n';
}
