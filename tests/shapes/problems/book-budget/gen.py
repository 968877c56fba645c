import random

n = random.randint(10, 20)
print(n, random.randint(50, 200))
print(*[random.randint(1, 50) for _ in range(n)])
print(*[random.randint(1, 100) for _ in range(n)])
