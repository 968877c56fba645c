import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 100000
print(n)
print(*random.sample(range(1, n + 1), n))
