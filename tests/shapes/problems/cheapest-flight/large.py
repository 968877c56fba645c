import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n, m = 5000, 100000
print(n, m, *random.sample(range(n), 2))
for _ in range(m):
    u = random.randrange(n)
    print(f"{u} {(u + random.randrange(1, n)) % n} {random.randint(1, 10**6)}")
