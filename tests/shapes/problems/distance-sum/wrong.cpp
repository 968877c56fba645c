#include <iostream>
#include <utility>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<vector<pair<int, int>>> adjacent(n + 1);
  for (int i = 1; i < n; i++) {
    int u, v, w;
    cin >> u >> v >> w;
    adjacent[u].push_back({v, w});
    adjacent[v].push_back({u, w});
  }
  vector<int> order = {1}, parent(n + 1), weight(n + 1), below(n + 1, 1);
  for (int i = 0; i < n; i++) {
    int u = order[i];
    for (auto [v, w] : adjacent[u]) {
      if (v == parent[u]) continue;
      parent[v] = u;
      weight[v] = w;
      order.push_back(v);
    }
  }
  long long total = 0;
  for (int i = n - 1; i > 0; i--) {
    int v = order[i];
    below[parent[v]] += below[v];
    total += weight[v] * below[v] * (n - below[v]);
  }
  cout << total << "\n";
}
