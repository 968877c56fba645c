#include <cstdio>
#include <cstdlib>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main(int argc, char** argv) {
  srand(argc > 1 ? atoi(argv[1]) : 1);
  int n = rnd(10, 15), m = rnd(30, 60), s = rnd(0, n - 1), t = (s + rnd(1, n - 1)) % n;
  printf("%d %d %d %d\n", n, m, s, t);
  while (m--) {
    int u = rnd(0, n - 1), v = (u + rnd(1, n - 1)) % n;
    printf("%d %d %d\n", u, v, rnd(1, 100));
  }
}
