import sys

tokens = iter(sys.stdin.read().split())


def number(low, high):
    value = int(next(tokens))
    assert low <= value <= high
    return value


n, m = number(1, 10**5), number(0, 200000)
after = [set() for _ in range(n + 1)]
waiting = [0] * (n + 1)
for _ in range(m):
    u, v = number(1, n), number(1, n)
    assert v not in after[u]
    after[u].add(v)
    waiting[v] += 1
order = [u for u in range(1, n + 1) if waiting[u] == 0]
for u in order:
    for v in after[u]:
        waiting[v] -= 1
        if waiting[v] == 0:
            order.append(v)
assert len(order) == n
assert next(tokens, None) is None
