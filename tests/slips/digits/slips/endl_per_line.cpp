#include <iostream>
using namespace std;

int main() {
  ios_base::sync_with_stdio(false);
  cin.tie(NULL);
  int n;
  cin >> n;
  while (n--) {
    int x;
    cin >> x;
    int root = 1 + (x - 1) % 9;
    int mask = 0;
    for (int y = x; y > 0; y /= 10) {
      mask |= 1 << (y % 10);
    }
    cout << root << ' ' << __builtin_popcount(mask) << endl;  // here
  }
  return 0;
}
