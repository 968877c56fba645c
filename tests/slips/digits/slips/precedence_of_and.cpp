#include <bits/stdc++.h>
using namespace std;

int main() {
  ios::sync_with_stdio(0);
  cin.tie(0);
  int t;
  cin >> t;
  string out;
  for (int k = 0; k < t; k++) {
    string s;
    cin >> s;
    int used = 0, kinds = 0, sum = 0;
    for (char c : s) {
      int bit = 1 << (c - '0');
      if (used & bit == 0) kinds++;  // here
      used |= bit;
      sum += c - '0';
    }
    while (sum >= 10) sum = sum / 10 + sum % 10;
    out += char('0' + sum);
    out += ' ';
    out += char('0' + kinds);
    out += '\n';
  }
  cout << out;
}
