// Wrong answer: the search falls back once, with `if`, where it needs `while`.
// It keeps a match of 1 across the b of "aab", and so takes "aaa" for a rotation.

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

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
  std::string target;
  std::cin >> word >> target;

  const std::vector<std::size_t> lps = prefix_function(target);
  const std::string text = word + word;
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (length > 0 && text[i] != target[length]) length = lps[length - 1];  // The mistake.
    if (text[i] == target[length]) ++length;
    if (length == target.size()) {
      std::cout << i + 1 - length << '\n';
      return 0;
    }
  }
  std::cout << "-1\n";
}
