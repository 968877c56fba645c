import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n, m = random.randint(300, 350), random.randint(300, 350)
print(n, m)
for _ in range(n):
    print(*[random.randint(0, 10**9) for _ in range(m)])
