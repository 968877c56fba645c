#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, budget;
  cin >> n >> budget;
  vector<int> price(n), pages(n);
  for (int& x : price) cin >> x;
  for (int& x : pages) cin >> x;
  vector<int> best(budget + 1);
  for (int i = 0; i < n; i++) {
    for (int j = budget; j >= price[i]; j--) best[j] = max(best[j], best[j - price[i]] + pages[i]);
  }
  cout << best[budget] << "\n";
}
