#include <cstdio>
#include <cstdlib>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main(int argc, char** argv) {
  srand(argc > 1 ? atoi(argv[1]) : 1);
  int n = rnd(10, 20);
  printf("%d\n", n);
  for (int i = 0; i < 2 * n; i++) printf("%d ", rnd(1, 1000));
  printf("\n");
}
