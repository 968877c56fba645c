import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n, m = 30000, 100000
order = random.sample(range(1, n + 1), n)
edges = set()
while len(edges) < m:
    j = random.randrange(1, n)
    edges.add((order[random.randrange(j)], order[j]))
print(n, m)
print("\n".join(f"{u} {v}" for u, v in edges))
