#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
  string s;
  cin >> s;
  vector<int> open = {-1};
  int best = 0;
  for (int i = 0; i < int(s.size()); i++) {
    if (s[i] == '(') {
      open.push_back(i);
      continue;
    }
    open.pop_back();
    if (open.empty()) open.push_back(i);
    best = max(best, i - open.at(open.size() - 1));
  }
  cout << best << "\n";
}
