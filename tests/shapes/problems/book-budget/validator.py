import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(1, 1000)
number(1, 10**5)
for _ in range(2 * n):
    number(1, 1000)
assert next(tokens, None) is None
