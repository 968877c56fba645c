import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


for _ in range(number(1, 200000)):
    command = next(tokens)
    assert command in ("add", "remove", "min")
    if command != "min":
        number(1, 10**9)
assert next(tokens, None) is None
