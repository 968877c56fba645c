// Wrong answer: joins the pattern and the text with '#', which the input may hold too.
// A border can then run across the join and grow longer than the pattern, hiding a match.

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
  std::string text;
  std::string pattern;
  std::getline(std::cin, text);
  std::getline(std::cin, pattern);

  const auto lps = prefix_function(pattern + '#' + text);  // The mistake.
  std::vector<std::size_t> positions;
  for (std::size_t i = 2 * pattern.size(); i < lps.size(); ++i) {
    if (lps[i] == pattern.size()) positions.push_back(i - 2 * pattern.size());
  }

  std::cout << positions.size() << '\n';
  for (const std::size_t position : positions) std::cout << position << ' ';
  std::cout << '\n';
}
