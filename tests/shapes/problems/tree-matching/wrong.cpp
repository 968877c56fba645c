#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<bool> used(n + 1);
  int taken = 0;
  for (int i = 1; i < n; i++) {
    int u, v;
    cin >> u >> v;
    if (used[u] || used[v]) continue;
    used[u] = used[v] = true;
    taken++;
  }
  cout << taken << "\n";
}
