#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>
using namespace std;

int main() {
  int n, budget;
  cin >> n >> budget;
  vector<int> price(n), pages(n);
  for (int& x : price) cin >> x;
  for (int& x : pages) cin >> x;
  vector<int> order(n);
  iota(order.begin(), order.end(), 0);
  sort(order.begin(), order.end(),
       [&](int i, int j) { return pages[i] * price[j] > pages[j] * price[i]; });
  int total = 0;
  for (int i : order) {
    if (price[i] > budget) continue;
    budget -= price[i];
    total += pages[i];
  }
  cout << total << "\n";
}
