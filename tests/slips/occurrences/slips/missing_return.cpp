#include <bits/stdc++.h>
using namespace std;

string lowered(string s) {  // here
  for (char& c : s) {
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  }
}  // here

int main() {
  string a, b;
  cin >> a >> b;
  a = lowered(a);
  b = lowered(b);
  int cnt = 0;
  size_t p = a.find(b);
  while (p != string::npos) {
    cnt++;
    p = a.find(b, p + 1);
  }
  cout << cnt << "\n";
}
