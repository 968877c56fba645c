#include <cstdio>
#include <cstdlib>
#include <ctime>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main() {
  srand(time(0));
  freopen("in.txt", "w", stdout);
  int n = rnd(10, 30);
  printf("%d\n", n);
  for (int i = 2; i <= n; i++) printf("%d ", rnd(1, i - 1));
  puts("");
}
