#include <iostream>
#include <string>
using namespace std;

bool matchesAt(string text, const string& word, int pos) {  // here
  for (size_t j = 0; j < word.size(); j++) {
    if (tolower(text[pos + j]) != tolower(word[j])) return false;
  }
  return true;
}

int main() {
  string text, word;
  cin >> text >> word;
  int n = text.size(), m = word.size();
  int answer = 0;
  for (int i = 0; i + m <= n; i++) {
    if (matchesAt(text, word, i)) answer++;  // here
  }
  cout << answer << endl;
  return 0;
}
