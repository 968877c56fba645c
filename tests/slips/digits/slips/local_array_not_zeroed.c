#include <stdio.h>

int different(const char* s) {
  int count[10];  // here
  int kinds = 0;
  for (int i = 0; s[i]; i++) {
    if (count[s[i] - '0']++ == 0) kinds++;  // here
  }
  return kinds;
}

int main(void) {
  char s[32];
  int n;
  fgets(s, sizeof s, stdin);
  sscanf(s, "%d", &n);
  while (n-- > 0 && fgets(s, sizeof s, stdin)) {
    int sum = 0, i;
    for (i = 0; s[i] >= '0'; i++) sum += s[i] - '0';
    s[i] = '\0';
    putchar('1' + (sum - 1) % 9);
    putchar(' ');
    putchar('0' + different(s));
    putchar('\n');
  }
  return 0;
}
