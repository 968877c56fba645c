// A word with a given prefix function.
//
// Idea: add one letter at a time, and walk the borders so far from the longest down, as KMP does.
// A border that would grow past lps[i] must not go on, so the letter after it is banned. If lps[i]
// is 0, any other letter will do. If not, the walk must stop at a border of lps[i] - 1, and the
// letter after that one is forced.
// Cost: O(n) time. A word of n letters needs at most log2(n) + 1 different ones.

#include <cstddef>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

std::optional<std::string> word_with(const std::vector<int>& lps) {
  std::string word;
  std::vector<int> next{-1};  // next[k] is the longest border of the first k letters.
  for (const int wanted : lps) {
    std::string banned;
    int border = next.back();
    for (; border >= wanted; border = next[border]) banned += word[border];

    char letter = 'a';
    if (wanted == 0) {
      while (banned.find(letter) != std::string::npos) ++letter;
    } else {
      if (border + 1 != wanted) return std::nullopt;
      letter = word[border];
      if (banned.find(letter) != std::string::npos) return std::nullopt;
    }
    word += letter;
    next.push_back(wanted);
  }
  return word;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::size_t n = 0;
  std::cin >> n;
  std::vector<int> lps(n);
  for (int& entry : lps) std::cin >> entry;
  std::cout << word_with(lps).value_or("-1") << '\n';
}
