#include <cstdio>
#include <cstdlib>
using namespace std;

int rnd(int low, int high) { return low + rand() % (high - low + 1); }

int main(int argc, char** argv) {
  srand(argc > 1 ? atoi(argv[1]) : 1);
  int h = rnd(10, 15), w = rnd(10, 15);
  printf("%d %d\n", h, w);
  for (int i = 0; i < h; i++) {
    for (int j = 0; j < w; j++) putchar(rnd(1, 3) == 1 ? '#' : '.');
    putchar('\n');
  }
}
