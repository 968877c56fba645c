import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(1, 200000)
assert len({number(1, n) for _ in range(n)}) == n
assert next(tokens, None) is None
