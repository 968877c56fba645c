// Too slow: a repetition does occur in the middle of itself written twice, but std::string::find
// compares afresh at each position. On aa...ab that costs O(n^2).

#include <iostream>
#include <string>

bool is_repetition(const std::string& word) { return (word + word).find(word, 1) < word.size(); }

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  for (std::string word; count > 0 && std::cin >> word; --count) {
    std::cout << (is_repetition(word) ? "true\n" : "false\n");
  }
}
