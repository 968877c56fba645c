#include <algorithm>
#include <chrono>
#include <fstream>
#include <random>
using namespace std;

mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());

int rnd(int low, int high) { return uniform_int_distribution<int>(low, high)(rng); }

int main() {
  ofstream out("input.txt");
  int n = rnd(10, 14), m = rnd(10, 14);
  out << n << " " << m << "\n";
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < m; j++) out << rnd(0, 1000000000) << " ";
    out << "\n";
  }
}
