#include <algorithm>
#include <iostream>
#include <string>
using namespace std;

int ones;

int main() {
  int t;
  cin >> t;
  while (t--) {
    int n;
    string s;
    cin >> n >> s;
    int flips = 0;
    for (char c : s) {
      if (c == '1') {
        ones++;
      } else {
        flips = min(flips + 1, ones);
      }
    }
    cout << flips << "\n";
  }
}
