import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n, m = 50000, 100000
edges = {(random.randint(1, v - 1), v) for v in range(2, n + 1)}
while len(edges) < m:
    v = random.randint(2, n)
    edges.add((random.randint(1, v - 1), v))
print(n, m)
print("\n".join(f"{u} {v}" for u, v in edges))
