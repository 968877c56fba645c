// The reference, which writes the answers. Cost: O(n) time, O(1) memory.

#include <cstdio>

int main() {
  int longest = 0;
  int run = 0;
  for (int letter = 0, last = 0; (letter = std::getchar()) > ' '; last = letter) {
    run = letter == last ? run + 1 : 1;
    if (run > longest) longest = run;
  }
  std::printf("%d\n", longest);
}
