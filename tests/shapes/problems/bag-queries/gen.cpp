#include <algorithm>
#include <chrono>
#include <iostream>
#include <random>
using namespace std;

mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  int q = rnd(20, 50);
  cout << q << "\n";
  while (q--) {
    int kind = rnd(1, 4);
    if (kind <= 2) {
      cout << "add " << rnd(1, 10) << "\n";
    } else if (kind == 3) {
      cout << "remove " << rnd(1, 10) << "\n";
    } else {
      cout << "min\n";
    }
  }
}
