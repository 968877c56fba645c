import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n, m = number(1, 500), number(1, 500)
for _ in range(n * m):
    number(0, 10**9)
assert next(tokens, None) is None
