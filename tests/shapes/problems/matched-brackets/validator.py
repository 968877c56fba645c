import re
import sys

tokens = iter(sys.stdin.read().split())
assert re.fullmatch("[()]{1,200000}", next(tokens))
assert next(tokens, None) is None
