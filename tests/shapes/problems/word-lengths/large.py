import random
import string
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
for _ in range(10000):
    lengths = random.choices(range(1, 13), k=random.randint(1, 20))
    print(" ".join("".join(random.choices(string.ascii_lowercase, k=k)) for k in lengths))
