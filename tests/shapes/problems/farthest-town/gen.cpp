#include <algorithm>
#include <chrono>
#include <iostream>
#include <random>
#include <set>
#include <utility>
using namespace std;

mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  int n = rnd(10, 20), m = rnd(n, 2 * n);
  set<pair<int, int>> edges;
  for (int v = 2; v <= n; v++) edges.insert({rnd(1, v - 1), v});
  while (int(edges.size()) < m) {
    int u = rnd(1, n), v = rnd(1, n);
    if (u < v) edges.insert({u, v});
  }
  cout << n << " " << m << "\n";
  for (auto [u, v] : edges) cout << u << " " << v << "\n";
}
