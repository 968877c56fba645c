#include <algorithm>
#include <deque>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n, m;
  cin >> n >> m;
  vector<vector<int>> adjacent(n + 1);
  while (m--) {
    int u, v;
    cin >> u >> v;
    adjacent[u].push_back(v);
    adjacent[v].push_back(u);
  }
  vector<int> steps(n + 1, -1);
  steps[1] = 0;
  deque<int> todo = {1};
  while (!todo.empty()) {
    int u = todo.front();
    todo.pop_front();
    for (int v : adjacent[u]) {
      if (steps[v] >= 0) continue;
      steps[v] = steps[u] + 1;
      todo.push_back(v);
    }
  }
  cout << *max_element(steps.begin(), steps.end()) << "\n";
}
