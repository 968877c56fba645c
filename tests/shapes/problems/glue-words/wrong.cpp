#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

int main() {
  int n;
  cin >> n;
  vector<string> words(n);
  for (string& word : words) cin >> word;
  sort(words.begin(), words.end());
  for (const string& word : words) cout << word;
  cout << "\n";
}
