import re
import sys

lines = sys.stdin.read().rstrip().splitlines()
assert 1 <= len(lines) <= 10**4
for line in lines:
    assert 1 <= len(line.split()) <= 20
    assert all(re.fullmatch("[a-z]{1,12}", word) for word in line.split())
