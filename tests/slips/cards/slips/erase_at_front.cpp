#include <bits/stdc++.h>
using namespace std;

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n;
  cin >> n;
  vector<int> pile(n);  // here
  for (int& x : pile) cin >> x;
  bool discard = true;
  while (!pile.empty()) {
    int top = pile.front();
    pile.erase(pile.begin());  // here
    if (discard) {
      cout << top << ' ';
    } else {
      pile.push_back(top);
    }
    discard = !discard;
  }
  cout << '\n';
}
