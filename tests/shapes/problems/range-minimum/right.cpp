#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, q;
  cin >> n >> q;
  vector<vector<int>> table(1, vector<int>(n));
  for (int& x : table[0]) cin >> x;
  for (int half = 1; 2 * half <= n; half *= 2) {
    vector<int> row;
    for (int i = 0; i + 2 * half <= n; i++)
      row.push_back(min(table.back()[i], table.back()[i + half]));
    table.push_back(row);
  }
  while (q--) {
    int l, r;
    cin >> l >> r;
    int level = 0;
    while ((2 << level) <= r - l + 1) level++;
    const vector<int>& row = table.at(level);
    cout << min(row[l - 1], row[r - (1 << level)]) << "\n";
  }
}
