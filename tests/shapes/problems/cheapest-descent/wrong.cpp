#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  const long long kInfinity = 1e9;
  int n, m;
  cin >> n >> m;
  vector<vector<long long>> cost(n + 1, vector<long long>(m + 1, kInfinity));
  cost[0][1] = 0;
  for (int i = 1; i <= n; i++) {
    for (int j = 1; j <= m; j++) {
      int a;
      cin >> a;
      cost[i][j] = min(cost[i - 1][j], cost[i][j - 1]) + a;
    }
  }
  cout << cost[n][m] << "\n";
}
