#include <cstdlib>
#include <iostream>
#include <random>
using namespace std;

mt19937 rng;

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main(int argc, char** argv) {
  if (argc > 1) rng.seed(atoi(argv[1]));
  int t = rnd(3, 6);
  cout << t << "\n";
  while (t--) {
    int n = rnd(10, 30);
    cout << n << "\n";
    for (int i = 0; i < n; i++) cout << rnd(0, 1);
    cout << "\n";
  }
}
