#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<int> w(2 * n);
  for (int& x : w) cin >> x;
  sort(w.begin(), w.end());
  int heaviest = w.front() + w.back();
  for (int i = 1; i < n - 1; i++) heaviest = max(heaviest, w[i] + w[2 * n - 1 - i]);
  cout << heaviest << "\n";
}
