// Wrong answer: starts from nothing after a deletion, although the letters before the gap may begin
// an occurrence. Deleting "ab" from "aabb" leaves nothing, and this leaves "ab".

#include <iostream>
#include <string>

#include "../../kmp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;
  kmp::Matcher matcher(pattern);

  std::string kept;
  for (const char letter : text) {
    kept.push_back(letter);
    if (matcher.feed(letter)) {
      kept.resize(kept.size() - pattern.size());
      matcher.reset();  // The mistake.
    }
  }
  std::cout << kept << '\n';
}
