import random

n = random.randint(10, 20)
print(n)
for _ in range(n):
    print("".join(random.choices("abcde", k=random.randint(1, 6))))
