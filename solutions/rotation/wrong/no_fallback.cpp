// Wrong answer: starts from nothing after a mismatch, although a shorter match may still go on.
// "aaab" becomes "aaba" by a shift of 1, which begins inside the failed match at 0.

#include <cstddef>
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::string target;
  std::cin >> word >> target;

  const std::string text = word + word;
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != target[length]) length = 0;  // The mistake.
    if (text[i] == target[length]) ++length;
    if (length == target.size()) {
      std::cout << i + 1 - length << '\n';
      return 0;
    }
  }
  std::cout << "-1\n";
}
