#include <iostream>
#include <random>
using namespace std;

mt19937 rng(random_device{}());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  int n = rnd(30, 60), m = rnd(3, 5);
  for (int i = 0; i < n; i++) cout << char('a' + rnd(0, 1));
  cout << "\n";
  for (int i = 0; i < m; i++) cout << char('a' + rnd(0, 1));
  cout << "\n";
}
