#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
using namespace std;

int readHundredths() {
  double value;
  cin >> value;
  return value * 100;
}

int main() {
  int n;
  cin >> n;
  while (n--) {
    int k;
    cin >> k;
    int x = readHundredths(), y = readHundredths(), longest = 0;
    while (--k) {
      int nextX = readHundredths(), nextY = readHundredths();
      longest = max(longest, abs(nextX - x) + abs(nextY - y));
      x = nextX;
      y = nextY;
    }
    printf("%d.%02d\n", longest / 100, longest % 100);
  }
}
