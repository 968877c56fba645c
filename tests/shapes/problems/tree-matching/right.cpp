#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<vector<int>> adjacent(n + 1);
  for (int i = 1; i < n; i++) {
    int u, v;
    cin >> u >> v;
    adjacent[u].push_back(v);
    adjacent[v].push_back(u);
  }
  vector<int> order = {1}, parent(n + 1);
  for (int i = 0; i < n; i++) {
    int u = order[i];
    for (int v : adjacent[u]) {
      if (v == parent[u]) continue;
      parent[v] = u;
      order.push_back(v);
    }
  }
  vector<bool> used(n + 1);
  int taken = 0;
  for (int i = n - 1; i > 0; i--) {
    int u = order[i], v = parent[u];
    if (used[u] || used[v]) continue;
    used[u] = used[v] = true;
    taken++;
  }
  cout << taken << "\n";
}
