#include <iomanip>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  vector<long long> v;
  long long x;
  while (cin >> x) v.push_back(x);

  long long total = 0;
  long long largest;  // here
  for (size_t i = 0; i < v.size(); i++) {
    total += v[i];
    if (v[i] > largest) largest = v[i];  // here
  }

  cout << total << " " << largest << " ";
  cout << fixed << setprecision(6) << (double)total / v.size() << endl;
  return 0;
}
