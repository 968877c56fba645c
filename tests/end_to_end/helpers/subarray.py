"""A contestant's three files for one problem: the largest sum of a non-empty subarray."""

from harness import code

GENERATOR = code("""
    import random, sys
    random.seed(int(sys.argv[1]))
    n = random.randint(1, 12)
    print(n)
    print(*[random.randint(-50, 30) for _ in range(n)])
""")

BRUTE = code("""
    n, a = int(input()), list(map(int, input().split()))
    print(max(sum(a[i:j + 1]) for i in range(n) for j in range(i, n)))
""")

VALIDATOR = code("""
    n, a = int(input()), list(map(int, input().split(" ")))
    assert len(a) == n >= 1
""")

RIGHT = code("""
    #include <stdio.h>
    int main(void) {
      int n, x, best = -999, here = 0;
      for (scanf("%d", &n); n-- && scanf("%d", &x); best = here > best ? here : best)
        here = here > 0 ? here + x : x;
      printf("%d\\n", best);
    }
""")

# It takes the empty subarray for one.
WRONG = RIGHT.replace("-999", "0")


def files(spar, source=WRONG, name="mine.c", generator=GENERATOR, generator_name="gen.py",
          brute=BRUTE):
    """Writes them, and returns the command that finds and shrinks a failing input."""
    spar.write(name, source)
    spar.write(generator_name, generator)
    spar.write("brute.py", brute)
    return "stress", name, "--against", "brute.py", "--gen", generator_name, "--no-lines"
