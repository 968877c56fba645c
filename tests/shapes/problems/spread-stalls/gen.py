import random
import sys

random.seed(int(sys.argv[1]))
n = random.randint(10, 30)
print(n, random.randint(2, n))
print(*sorted(random.sample(range(1000), n)))
