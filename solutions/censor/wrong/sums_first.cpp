// Too slow: compares the top of the stack with the pattern only if their letters have the same sum.
// A sum ignores order, so nearly every comparison can pass that test and fail late: O(nm).

#include <cstddef>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;

  const int wanted = std::accumulate(pattern.begin(), pattern.end(), 0);
  std::string kept;
  std::vector<int> sums{0};  // sums[k] is the sum of the first k letters kept.
  for (const char letter : text) {
    kept.push_back(letter);
    sums.push_back(sums.back() + letter);
    if (kept.size() < pattern.size()) continue;
    const std::size_t start = kept.size() - pattern.size();
    if (sums.back() - sums[start] == wanted && kept.ends_with(pattern)) {  // The mistake.
      kept.resize(start);
      sums.resize(start + 1);
    }
  }
  std::cout << kept << '\n';
}
