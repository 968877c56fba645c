#include <cstdlib>
#include <ctime>
#include <iostream>
#include <string>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main() {
  srand(time(0));
  int n = rnd(10, 40);
  string s;
  for (int i = 0; i < n; i++) s += "()"[rnd(0, 1)];
  cout << s << endl;
}
