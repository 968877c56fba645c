#include <iostream>
#include <sstream>
#include <string>
using namespace std;

int main() {
  string line;
  while (getline(cin, line)) {
    istringstream in(line);
    int words = 0, letters = 0;
    for (string word; in >> word;) {
      if (word.size() <= 2) continue;
      words++;
      letters += word.size();
    }
    cout << (words == 0 ? 0 : letters / words) << "\n";
  }
}
