import random
import string
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 50000
print(n)
for _ in range(n):
    print("".join(random.choices(string.ascii_lowercase, k=random.randint(1, 10))))
