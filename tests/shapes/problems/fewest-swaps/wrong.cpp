#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<int> p(n + 1);
  for (int i = 1; i <= n; i++) cin >> p[i];
  int misplaced = 0;
  for (int i = 1; i <= n; i++) misplaced += p[i] != i;
  cout << (misplaced + 1) / 2 << "\n";
}
