#include <stdio.h>

int days_in(int y, int m) {
  if (m == 2) return (y % 4 == 0 && y % 100 != 0) || y % 400 == 0 ? 29 : 28;
  if (m == 4 || m == 6 || m == 9 || m == 11) return 30;
  return 31;
}

int main() {
  int q, y, m, d, k;
  scanf("%d", &q);
  while (q--) {
    scanf("%d %d %d %d", &y, &m, &d, &k);
    d += k;
    while (d > days_in(y, m)) {
      d -= days_in(y, m);
      m++;
      if (m = 13) {  // here
        m = 1;
        y++;
      }
    }
    printf("%d %d %d\n", y, m, d);
  }
  return 0;
}
