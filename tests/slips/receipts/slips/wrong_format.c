#include <stdio.h>

struct summary {
  long long total;
  int largest;
  int count;
};

int main(void) {
  struct summary s = {0, -1000000000, 0};
  int amount;
  while (scanf("%d", &amount) != EOF) {
    s.total += amount;
    s.count += 1;
    s.largest = amount > s.largest ? amount : s.largest;
  }
  double mean = (double)s.total / s.count;
  printf("%d %d %.6f\n", s.total, s.largest, mean);  // here
  return 0;
}
