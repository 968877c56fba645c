import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
for _ in range(5):
    n = 10000
    print(n)
    for _ in range(n):
        left = random.randint(1, 20000)
        print(left, left + random.randint(0, 50))
print(0)
