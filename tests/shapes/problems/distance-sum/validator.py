import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(2, 50000)
leader = list(range(n + 1))
for _ in range(n - 1):
    ends = []
    for v in number(1, n), number(1, n):
        while leader[v] != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        ends.append(v)
    assert ends[0] != ends[1]
    leader[ends[1]] = ends[0]
    number(1, 10**9)
assert next(tokens, None) is None
