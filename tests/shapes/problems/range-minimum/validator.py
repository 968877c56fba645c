import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n, q = number(1, 200000), number(1, 200000)
for _ in range(n):
    number(-10**9, 10**9)
for _ in range(q):
    number(number(1, n), n)
assert next(tokens, None) is None
