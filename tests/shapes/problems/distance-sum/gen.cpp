#include <cstdlib>
#include <iostream>
#include <random>
using namespace std;

mt19937 rng;

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main(int argc, char** argv) {
  if (argc > 1) rng.seed(atoi(argv[1]));
  int n = rnd(10, 20);
  cout << n << "\n";
  for (int v = 2; v <= n; v++)
    cout << rnd(1, v - 1) << " " << v << " " << rnd(1, 1000000000) << "\n";
}
