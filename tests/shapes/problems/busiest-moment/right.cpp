#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>
using namespace std;

int main() {
  int n;
  while (cin >> n && n != 0) {
    vector<pair<int, int>> events;
    while (n--) {
      int l, r;
      cin >> l >> r;
      events.push_back({l, 1});
      events.push_back({r + 1, -1});
    }
    sort(events.begin(), events.end());
    int open = 0, best = 1;
    for (auto event : events) {
      open += event.second;
      best = max(best, open);
    }
    cout << best << "\n";
  }
}
