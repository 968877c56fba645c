import random
import string

for _ in range(random.randint(10, 20)):
    lengths = [random.randint(1, 7) for _ in range(random.randint(3, 10))]
    print(*["".join(random.choices(string.ascii_lowercase, k=k)) for k in lengths])
