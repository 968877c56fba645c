import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(2, 200000)
number(2, n)
x = [number(0, 10**9) for _ in range(n)]
assert x == sorted(set(x))
assert next(tokens, None) is None
