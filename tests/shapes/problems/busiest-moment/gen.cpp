#include <iostream>
#include <random>
using namespace std;

mt19937 rng(random_device{}());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  for (int t = rnd(2, 4); t > 0; t--) {
    int n = rnd(10, 20);
    cout << n << "\n";
    while (n--) {
      int l = rnd(1, 200), r = rnd(l, 200);
      cout << l << " " << r << "\n";
    }
  }
  cout << "0\n";
}
