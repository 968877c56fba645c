// Wrong answer: the table falls back once, with `if`, where it needs `while`.
// The shorter border may not go on with this letter either, as at the end of "aaab".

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

  const std::vector<std::size_t> lps = prefix_function(word);
  std::vector<std::size_t> borders;
  for (std::size_t length = lps.back(); length > 0; length = lps[length - 1]) {
    borders.push_back(length);
  }

  std::cout << borders.size() << '\n';
  for (const std::size_t length : borders) std::cout << length << ' ';
  std::cout << '\n';
}
