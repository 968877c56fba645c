#include <algorithm>
#include <iostream>
#include <numeric>
#include <random>
#include <vector>
using namespace std;

mt19937 rng(random_device{}());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  int n = rnd(10, 30);
  vector<int> label(n);
  iota(label.begin(), label.end(), 1);
  shuffle(label.begin(), label.end(), rng);
  cout << n << "\n";
  for (int i = 1; i < n; i++) cout << label[rnd(0, i - 1)] << " " << label[i] << "\n";
}
