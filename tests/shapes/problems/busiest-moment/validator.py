import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


total = n = number(1, 200000)
while n:
    for _ in range(n):
        number(number(1, 10**9), 10**9)
    n = number(0, 200000)
    total += n
assert total <= 200000
assert next(tokens, None) is None
