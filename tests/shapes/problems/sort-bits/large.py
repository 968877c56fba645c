import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
t = 100
print(t)
for _ in range(t):
    n = random.randint(500, 1500)
    print(n)
    print("".join(random.choices("01", k=n)))
