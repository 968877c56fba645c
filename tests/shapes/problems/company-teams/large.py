import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 100000
print(n)
print(*[random.randint(1, i - 1) for i in range(2, n + 1)])
