#include <ctype.h>
#include <stdio.h>
#include <string.h>

char text[600005], word[105];

int main(void) {
  scanf("%s %s", text, word);
  int m = strlen(word);
  for (int i = 0; i < m; i++) {
    word[i] = tolower(word[i]);
  }
  for (int i = 0; i < strlen(text); i++) {  // here
    text[i] = tolower(text[i]);
  }
  int count = 0;
  for (int i = 0; text[i] != '\0'; i++) {
    if (strncmp(text + i, word, m) == 0) {
      count++;
    }
  }
  printf("%d\n", count);
  return 0;
}
