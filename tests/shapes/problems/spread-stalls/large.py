import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 100000
print(n, random.randint(2, 200))
print(*sorted(random.sample(range(10**9 + 1), n)))
