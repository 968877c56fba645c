#include <cstdlib>
#include <iostream>
#include <random>
#include <utility>
using namespace std;

mt19937 rng;

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main(int argc, char** argv) {
  if (argc > 1) rng.seed(atoi(argv[1]));
  int n = rnd(10, 20), q = rnd(20, 40);
  cout << n << " " << q << "\n";
  for (int i = 0; i < n; i++) cout << rnd(-100, 100) << " ";
  cout << "\n";
  while (q--) {
    int l = rnd(1, n), r = rnd(1, n);
    if (l > r) swap(l, r);
    if (rnd(1, 10) == 1) l = 1, r = n;
    cout << l << " " << r << "\n";
  }
}
