#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
  string text, pattern;
  cin >> text >> pattern;
  int m = pattern.size();
  vector<int> border(m + 1);
  for (int i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] != pattern[k]) k = border[k];
    if (pattern[i] == pattern[k]) k++;
    border[i + 1] = k;
  }
  int found = 0, k = 0;
  for (char c : text) {
    while (k > 0 && c != pattern[k]) k = border[k];
    if (c == pattern[k]) k++;
    if (k == m) {
      found++;
      k = border[m];
    }
  }
  cout << found << "\n";
}
