import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 100000
print(n)
print("\n".join(f"{random.randint(1, v - 1)} {v}" for v in range(2, n + 1)))
