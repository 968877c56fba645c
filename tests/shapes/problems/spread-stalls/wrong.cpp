#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<int> x(n);
  for (int& v : x) cin >> v;
  int low = 1, high = (x[n - 1] - x[0]) / k;
  while (low < high) {
    int gap = (low + high + 1) / 2, used = 1, last = x[0];
    for (int v : x) {
      if (v - last >= gap) {
        used++;
        last = v;
      }
    }
    if (used >= k) {
      low = gap;
    } else {
      high = gap - 1;
    }
  }
  cout << low << "\n";
}
