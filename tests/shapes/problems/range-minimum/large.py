import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n, q = 2**16, 50000
print(n, q)
print(*[random.randint(-10**9, 10**9) for _ in range(n)])
whole = random.randrange(q)
for i in range(q):
    left, right = (1, n) if i == whole else sorted(random.randint(1, n) for _ in range(2))
    print(f"{left} {right}")
