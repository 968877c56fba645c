#include <iostream>
#include <set>
#include <utility>
#include <vector>
using namespace std;

int main() {
  int n, m, s, t;
  cin >> n >> m >> s >> t;
  vector<vector<pair<int, int>>> flights(n);
  while (m--) {
    int u, v, cost;
    cin >> u >> v >> cost;
    flights[u].push_back({v, cost});
  }
  vector<long long> best(n, -1);
  best[s] = 0;
  set<pair<long long, int>> todo = {{0, s}};
  while (!todo.empty()) {
    int u = todo.begin()->second;
    todo.erase(todo.begin());
    for (auto [v, cost] : flights[u]) {
      if (best[v] >= 0) continue;
      best[v] = best[u] + cost;
      todo.insert({best[v], v});
    }
  }
  cout << best[t] << "\n";
}
