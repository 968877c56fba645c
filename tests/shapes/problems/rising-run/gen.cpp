#include <cstdlib>
#include <ctime>
#include <iostream>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main() {
  srand(time(0));
  int n = rnd(10, 30);
  cout << n << "\n";
  for (int i = 0; i < n; i++) cout << rnd(1, 100) << " ";
  cout << "\n";
}
