import re
import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


for _ in range(number(1, 10**4)):
    for _ in range(2 * number(2, 20)):
        value = next(tokens)
        assert re.fullmatch(r"-?\d+\.\d\d", value) and abs(float(value)) <= 1000
assert next(tokens, None) is None
