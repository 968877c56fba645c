#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<int> a(n);
  for (int& x : a) cin >> x;
  int best = 1, run = 1;
  for (int i = 1; i < n; i++) {
    if (a[i] > a[i - 1]) {
      run++;
    } else {
      best = max(best, run);
      run = 1;
    }
  }
  cout << best << "\n";
}
