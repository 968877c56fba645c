#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, m;
  cin >> n >> m;
  vector<vector<int>> after(n + 1);
  vector<int> length(n + 1);
  while (m--) {
    int u, v;
    cin >> u >> v;
    after[u].push_back(v);
  }
  for (int u = 1; u <= n; u++) {
    for (int v : after[u]) {
      length[v] = max(length[v], length[u] + 1);
    }
  }
  cout << *max_element(length.begin(), length.end()) << "\n";
}
