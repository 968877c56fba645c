import re
import sys

tokens = iter(sys.stdin.read().split())
for _ in range(2):
    assert re.fullmatch("[a-z]{1,100000}", next(tokens))
assert next(tokens, None) is None
