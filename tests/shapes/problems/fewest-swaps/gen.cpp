#include <algorithm>
#include <chrono>
#include <iostream>
#include <numeric>
#include <random>
#include <vector>
using namespace std;

mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  int n = rnd(10, 25);
  vector<int> p(n);
  iota(p.begin(), p.end(), 1);
  shuffle(p.begin(), p.end(), rng);
  cout << n << "\n";
  for (int i = 0; i < n; i++) cout << p[i] << " \n"[i == n - 1];
}
