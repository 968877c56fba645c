// Wrong answer: checks that the period fits twice, but not that it divides the length.
// "ababa" has period 2, and a letter left over.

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

bool is_repetition(const std::string& word) {
  const std::size_t period = word.size() - prefix_function(word).back();
  return 2 * period <= word.size();  // The mistake.
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  for (std::string word; count > 0 && std::cin >> word; --count) {
    std::cout << (is_repetition(word) ? "true\n" : "false\n");
  }
}
