import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n = number(2, 10**5)
adjacent = [set() for _ in range(n + 1)]
for _ in range(number(n - 1, 200000)):
    u, v = number(1, n), number(1, n)
    assert u != v and v not in adjacent[u]
    adjacent[u].add(v)
    adjacent[v].add(u)
seen, todo = {1}, [1]
while todo:
    fresh = adjacent[todo.pop()] - seen
    seen |= fresh
    todo += fresh
assert len(seen) == n
assert next(tokens, None) is None
