import random
import sys

random.seed(int(sys.argv[1]))
n = random.randint(10, 20)
order = random.sample(range(1, n + 1), n)
pairs = [(order[i], order[j]) for j in range(n) for i in range(j)]
edges = random.sample(pairs, random.randint(n, 2 * n))
print(n, len(edges))
for u, v in edges:
    print(u, v)
