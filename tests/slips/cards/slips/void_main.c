#include <stdio.h>

int q[320010];

void main()  // here
{
  int n, i, head = 0, tail = 0;
  scanf("%d", &n);
  for (i = 0; i < n; i++) scanf("%d", &q[tail++]);
  while (head < tail) {
    printf("%d ", q[head++]);
    if (head < tail) {
      q[tail] = q[head];
      tail++;
      head++;
    }
  }
  printf("\n");
}
