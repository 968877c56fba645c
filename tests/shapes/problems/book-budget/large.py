import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 1000
print(n, random.randint(90000, 100000))
print(*[random.randint(100, 1000) for _ in range(n)])
print(*[random.randint(1, 1000) for _ in range(n)])
