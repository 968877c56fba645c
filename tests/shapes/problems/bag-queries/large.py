import random
import sys

sys.stdout.reconfigure(write_through=False)  # Stay fast when Python is unbuffered.
random.seed(int(sys.argv[1]))
q = 100000
print(q)
for command in random.choices(["add", "remove", "min"], k=q):
    print(command if command == "min" else f"{command} {random.randint(1, 1000)}")
