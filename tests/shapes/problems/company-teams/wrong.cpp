#include <iostream>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<int> boss(n + 1), under(n + 1);
  for (int i = 2; i <= n; i++) cin >> boss[i];
  for (int i = 2; i <= n; i++) under[boss[i]] += under[i] + 1;
  under[1] = n - 1;
  for (int i = 1; i <= n; i++) cout << under[i] << " \n"[i == n];
}
