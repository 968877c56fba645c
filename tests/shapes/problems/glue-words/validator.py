import re
import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


for _ in range(number(1, 10**5)):
    assert re.fullmatch("[a-z]{1,10}", next(tokens))
assert next(tokens, None) is None
