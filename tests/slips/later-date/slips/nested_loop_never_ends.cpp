#include <algorithm>
#include <iostream>
using namespace std;

int len[13] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

int main() {
  int q;
  cin >> q;
  for (int t = 0; t < q; t++) {
    int y, m, d, k;
    cin >> y >> m >> d >> k;
    while (k > 0) {  // here
      len[2] = (y % 400 == 0 || (y % 4 == 0 && y % 100 != 0)) ? 29 : 28;
      int step = min(k, len[m] - d);  // here
      d += step;
      k -= step;
      if (d > len[m]) {
        d = 1;
        if (++m > 12) {
          m = 1;
          y++;
        }
      }
    }
    cout << y << " " << m << " " << d << "\n";
  }
}
