import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 50000
w = [random.randint(1, 4 * 10**8) for _ in range(n - 1)]
w += [random.randint(9 * 10**8, 9 * 10**8 + 1000) for _ in range(n + 1)]
random.shuffle(w)
print(n)
print(*w)
