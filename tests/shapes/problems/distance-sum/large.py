import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 50000
print(n)
for v in range(2, n + 1):
    print(f"{random.randint(1, v - 1)} {v} {random.randint(1, 10**9)}")
