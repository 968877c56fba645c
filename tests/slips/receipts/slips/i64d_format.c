#include <stdio.h>

long long a[100005];

int main() {
  int n = 0;
  while (scanf("%lld", &a[n]) == 1) n++;
  long long sum = 0, mx = a[0];
  for (int i = 0; i < n; i++) {
    sum += a[i];
    if (a[i] > mx) mx = a[i];
  }
  printf("%I64d ", sum);  // here
  printf("%d ", (int)mx);
  printf("%.6lf\n", 1.0 * sum / n);
  return 0;
}
