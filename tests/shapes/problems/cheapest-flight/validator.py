import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n, m = number(2, 10**5), number(1, 200000)
assert number(0, n - 1) != number(0, n - 1)
for _ in range(m):
    assert number(0, n - 1) != number(0, n - 1)
    number(1, 10**6)
assert next(tokens, None) is None
