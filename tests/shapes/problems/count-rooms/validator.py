import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


h, w = number(1, 1000), number(1, 1000)
for _ in range(h):
    row = next(tokens)
    assert len(row) == w and set(row) <= set(".#")
assert next(tokens, None) is None
