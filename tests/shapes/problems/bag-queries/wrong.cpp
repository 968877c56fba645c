#include <iostream>
#include <set>
#include <string>
using namespace std;

int main() {
  int q;
  cin >> q;
  multiset<int> bag;
  while (q--) {
    string command;
    cin >> command;
    if (command == "min") {
      cout << (bag.empty() ? "empty" : to_string(*bag.begin())) << "\n";
      continue;
    }
    int x;
    cin >> x;
    if (command == "add") {
      bag.insert(x);
    } else {
      bag.erase(x);
    }
  }
}
