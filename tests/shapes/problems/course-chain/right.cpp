#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, m;
  cin >> n >> m;
  vector<vector<int>> after(n + 1);
  vector<int> length(n + 1), waiting(n + 1), ready;
  while (m--) {
    int u, v;
    cin >> u >> v;
    after[u].push_back(v);
    waiting[v]++;
  }
  for (int u = 1; u <= n; u++) {
    if (waiting[u] == 0) ready.push_back(u);
  }
  while (!ready.empty()) {
    int u = ready.back();
    ready.pop_back();
    for (int v : after[u]) {
      length[v] = max(length[v], length[u] + 1);
      if (--waiting[v] == 0) ready.push_back(v);
    }
  }
  cout << *max_element(length.begin(), length.end()) << "\n";
}
