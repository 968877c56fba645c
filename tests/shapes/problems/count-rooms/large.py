import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
h, w = random.randint(300, 350), random.randint(300, 350)
print(h, w)
for _ in range(h):
    print("".join(random.choices("..#", k=w)))
