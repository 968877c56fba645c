#include <limits.h>
#include <stdio.h>

int main() {
  long long total = 0, count = 0;
  int best = INT_MIN;
  int x;

  while (scanf("%d", &x)) {  // here
    total += x;
    count++;
    if (x > best) best = x;
  }

  printf("%lld %d %.6f\n", total, best, (double)total / count);
  return 0;
}
