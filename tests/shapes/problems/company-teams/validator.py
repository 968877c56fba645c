import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(2, 200000)
for i in range(2, n + 1):
    number(1, i - 1)
assert next(tokens, None) is None
