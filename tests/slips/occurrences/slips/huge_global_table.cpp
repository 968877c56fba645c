#include <cstring>
#include <iostream>
#include <string>
using namespace std;

long long common[600005][101];  // here

int main() {
  string s, w;
  cin >> s >> w;
  int n = s.length();
  int m = w.length();
  int result = 0;
  for (int i = 1; i <= n; i++) {
    for (int j = 1; j <= m; j++) {
      if (tolower(s[i - 1]) == tolower(w[j - 1]))
        common[i][j] = common[i - 1][j - 1] + 1;
      else
        common[i][j] = 0;
    }
    if (common[i][m] == m) result++;
  }
  cout << result << endl;
  return 0;
}
