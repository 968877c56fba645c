#include <cstdio>
#include <vector>
using namespace std;

int main() {
  int n;
  scanf("%d", &n);
  vector<long long> pile;
  for (int i = 0; i < n; i++) {
    int v;
    scanf("%d", &v);
    pile.push_back(v);
  }
  vector<long long> order;
  for (size_t i = 0; i < pile.size(); i++) {  // here
    order.push_back(pile[i]);
    if (i + 1 < pile.size()) {
      pile.push_back(pile[i + 1]);  // here
    }
  }
  for (long long v : order) printf("%lld ", v);
  printf("\n");
  return 0;
}
