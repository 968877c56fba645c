#include <bits/stdc++.h>
using namespace std;

int main() {
  vector<int> a;
  for (int x; cin >> x;) a.push_back(x);
  sort(a.begin(), a.end());

  long long total = accumulate(a.begin(), a.end(), 0LL);
  double mean = 0;
  if (!a.empty()) {
    double mean = double(total) / a.size();  // here
  }

  printf("%lld %d %.6f\n", total, a.back(), mean);
  return 0;
}
