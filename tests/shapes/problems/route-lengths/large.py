import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 5000
print(n)
for _ in range(n):
    k = random.randint(2, 20)
    print(k, " ".join(f"{random.randint(-10**5, 10**5) / 100:.2f}" for _ in range(2 * k)))
