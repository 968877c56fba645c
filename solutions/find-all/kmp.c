// Find every occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch or a full match, fall back to that prefix's longest
// border (a shorter prefix that is also its suffix) instead of starting again.
// Cost: O(n + m) time. A character adds at most 1 to the length, and a fallback takes 1 or more.

#include <stdio.h>
#include <string.h>

enum { kMaxLength = 1000000, kLineSize = kMaxLength + 2 };  // With a newline and a NUL.

static char text[kLineSize];
static char pattern[kLineSize];
static size_t lps[kMaxLength];  // lps[i] is the length of the longest border of pattern[0..i].
static size_t positions[kMaxLength];

// Reads a line, spaces included, and returns its length without the newline.
static size_t read_line(char* line) {
  return fgets(line, kLineSize, stdin) ? strcspn(line, "\n") : 0;
}

// Returns how much of the pattern is matched once `letter` follows a partial match.
static size_t extend(size_t length, char letter) {
  while (length > 0 && letter != pattern[length]) length = lps[length - 1];
  return letter == pattern[length] ? length + 1 : 0;
}

int main(void) {
  const size_t text_length = read_line(text);
  const size_t pattern_length = read_line(pattern);

  for (size_t i = 1; i < pattern_length; ++i) lps[i] = extend(lps[i - 1], pattern[i]);

  size_t count = 0;
  size_t length = 0;
  for (size_t i = 0; i < text_length; ++i) {
    length = extend(length, text[i]);
    if (length == pattern_length) {
      positions[count++] = i + 1 - length;
      length = lps[length - 1];  // The next occurrence may overlap this one.
    }
  }

  printf("%zu\n", count);
  for (size_t i = 0; i < count; ++i) printf("%zu ", positions[i]);
  printf("\n");
  return 0;
}
