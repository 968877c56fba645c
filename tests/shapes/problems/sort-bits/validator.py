import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


total = 0
for _ in range(number(1, 10**4)):
    n = number(1, 200000)
    s = next(tokens)
    assert len(s) == n and set(s) <= set("01")
    total += n
assert total <= 200000
assert next(tokens, None) is None
