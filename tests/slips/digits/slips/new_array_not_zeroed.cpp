#include <iostream>

int countKinds(int x) {
  int* times = new int[10];  // here
  for (; x != 0; x /= 10) {
    ++times[x % 10];
  }
  int kinds = 0;
  for (int d = 0; d < 10; ++d) {
    if (times[d] != 0) ++kinds;  // here
  }
  delete[] times;
  return kinds;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int n;
  std::cin >> n;
  for (int i = 0; i < n; ++i) {
    int x;
    std::cin >> x;
    int root = x % 9 == 0 ? 9 : x % 9;
    std::cout << root << ' ' << countKinds(x) << '\n';
  }
}
