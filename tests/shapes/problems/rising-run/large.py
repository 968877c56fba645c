import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
n = 100000
a = [random.randint(1, 10**9) for _ in range(n)]
tail = random.randint(100, 1000)
a[-tail:] = sorted(a[-tail:])
print(n)
print(*a)
