// Too slow: has the stack of letters, but compares its top with the pattern after every push.
// With the text aa...a and the pattern aa...ab each comparison fails at its end, which costs O(nm).

#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;

  std::string kept;
  for (const char letter : text) {
    kept.push_back(letter);
    if (kept.ends_with(pattern)) kept.resize(kept.size() - pattern.size());  // The mistake.
  }
  std::cout << kept << '\n';
}
