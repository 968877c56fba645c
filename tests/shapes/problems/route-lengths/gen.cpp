#include <cstdio>
#include <cstdlib>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main(int argc, char** argv) {
  srand(argc > 1 ? atoi(argv[1]) : 1);
  int n = rnd(10, 15);
  printf("%d\n", n);
  while (n--) {
    int k = rnd(2, 8);
    printf("%d", k);
    for (int i = 0; i < 2 * k; i++) printf(" %.2f", rnd(-10000, 10000) / 100.0);
    printf("\n");
  }
}
