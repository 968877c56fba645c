"""Ordinary generators shrink to a handful of elements, by way of valid inputs only."""

from collections import Counter

import pytest

START = "import random, sys\nfrom random import *\nseed(int(sys.argv[1]))\n"


def rows(text):
    return [list(map(int, line.split())) for line in text.splitlines()]


def array(text):
    [n], values = rows(text)
    assert len(values) == n
    return values


def permutation(text):
    values = array(text)
    assert sorted(values) == list(range(1, len(values) + 1))
    return values


def graph(text):
    [n, m], *edges = rows(text)
    assert len({frozenset(edge) for edge in edges}) == len(edges) == m
    assert all(u != v and 1 <= u <= n and 1 <= v <= n for u, v in edges)
    return {frozenset(edge) for edge in edges}


def tree(text):
    [n], *edges = rows(text)
    reached = {1}
    for _ in edges:
        reached.update(*(edge for edge in edges if reached.intersection(edge)))
    assert len(edges) == n - 1 and reached == set(range(1, n + 1))
    return edges


def grid(text):
    head, *lines = text.splitlines()
    n, m = map(int, head.split())
    assert [len(line) for line in lines] == [m] * n
    return lines


def cases(text):
    [t], *rest = rows(text)
    assert [[len(values)] for values in rest[1::2]] == rest[::2] and len(rest) == 2 * t
    return rest[1::2]


def has_descent_of_three(values):
    return any(max(values[:at]) > values[at] > min(values[at + 1:])
               for at in range(1, len(values) - 1))


def has_degree_three(text):
    return max(Counter(sum(tree(text), [])).values(), default=0) >= 3


def has_triangle(text):
    edges = graph(text)
    return any(one ^ other in edges for one in edges for other in edges)


def has_block(text):
    lines = grid(text)
    return any(upper[at:at + 2] == lower[at:at + 2] == "##"
               for upper, lower in zip(lines, lines[1:]) for at in range(len(upper)))


def has_heavy_light_item(text):
    [n], weights, prices = rows(text)
    assert len(weights) == len(prices) == n
    return any(weight > 90 and price < 20 for weight, price in zip(weights, prices))


def has_query_over_a_zero(text):
    [n, q], values, *queries = rows(text)
    assert len(values) == n and len(queries) == q and all(1 <= a <= b <= n for a, b in queries)
    return any(b > a and values[b - 1] > values[a - 1] + 5 for a, b in queries)


ARRAY = "n = randint(1, 60); print(n); print(*[randint({}) for _ in range(n)])"
SHUFFLED_TREE = """
n = randint(2, 40)
names = list(range(1, n + 1))
shuffle(names)
edges = [(names[randrange(i)], names[i]) for i in range(1, n)]
shuffle(edges)
print(n)
for u, v in edges:
    print(*((u, v) if random() < 0.5 else (v, u)))
"""
GRAPH = """
n = randint(3, 25)
m = randint(1, min(60, n * (n - 1) // 2))
edges = set()
while len(edges) < m:
    u, v = randint(1, n), randint(1, n)
    if u != v and (v, u) not in edges:
        edges.add((u, v))
print(n, m)
for edge in edges:
    print(*edge)
"""
SAMPLED_GRAPH = """
n = randint(3, 20)
pairs = [(u, v) for u in range(1, n + 1) for v in range(u + 1, n + 1)]
edges = sample(pairs, randint(1, len(pairs)))
print(n, len(edges))
for edge in edges:
    print(*edge)
"""
COIN_GRAPH = """
n = randint(3, 20)
edges = [(u, v) for u in range(1, n + 1) for v in range(u + 1, n + 1) if random() < 0.2]
print(n, len(edges))
for edge in edges:
    print(*edge)
"""
GRID = "n, m = randint(1, 20), randint(1, 20); print(n, m)\nfor _ in range(n): print(''.join({}))"
CASES = """
t = randint(1, 30)
print(t)
for _ in range(t):
    n = randint(1, 12)
    print(n)
    print(*[randint(1, 100) for _ in range(n)])
"""
QUERIES = """
n, q = randint(1, 50), randint(1, 50)
print(n, q)
print(*choices(range(10), k=n))
for _ in range(q):
    a = randint(1, n)
    print(a, randint(a, n))
"""

# Each has a generator, a fault, and the number of tokens in the smallest input that shows it.
SHAPES = {
    "descent": (ARRAY.format("1, 10**9"), lambda text: has_descent_of_three(array(text)), 4),
    "duplicate": (ARRAY.format("1, 500"), lambda text: len({*array(text)}) < len(array(text)), 3),
    "overflow": (ARRAY.format("1, 10**9"), lambda text: sum(array(text)) >= 2**31, 4),
    "negative": (ARRAY.format("-99, 99"), lambda text: max(array(text)) < 0, 2),
    "parallel arrays": (
        ARRAY.format("1, 100") + "; print(*[randint(1, 100) for _ in range(n)])",
        has_heavy_light_item, 3),
    "shuffled": ("n = randint(1, 60); p = [*range(1, n + 1)]; shuffle(p); print(n); print(*p)",
                 lambda text: has_descent_of_three(permutation(text)), 4),
    "sampled": ("n = randint(1, 60); print(n); print(*sample(range(1, n + 1), n))",
                lambda text: has_descent_of_three(permutation(text)), 4),
    "tree": ("n = randint(2, 60); print(n)\nfor i in range(2, n + 1): print(randint(1, i - 1), i)",
             has_degree_three, 7),
    "shuffled tree": (SHUFFLED_TREE, has_degree_three, 7),
    "graph": (GRAPH, has_triangle, 8),
    "sampled graph": (SAMPLED_GRAPH, has_triangle, 8),
    "graph by coin": (COIN_GRAPH, has_triangle, 8),
    "grid": (GRID.format("choice('.#') for _ in range(m)"), has_block, 4),
    "weighted grid": (GRID.format("choices('.#', [3, 1], k=m)"), has_block, 4),
    "grid by coin": (GRID.format("'#' if random() < 0.3 else '.' for _ in range(m)"), has_block, 4),
    "cases": (CASES, lambda text: any(a.count(77) and a[0] > a[-1] for a in cases(text)), 4),
    "queries": (QUERIES, has_query_over_a_zero, 6),
    "ends by chance": ("a = [5]\nwhile random() < 0.95: a.append(randint(1, 99))\n"
                       "print(len(a)); print(*a)", lambda text: 42 in array(text), 3),
}


@pytest.mark.parametrize("salt", range(4))
@pytest.mark.parametrize("name", SHAPES)
def test_it_reaches_the_smallest_input(warm, name, salt):
    source, fails, tokens = SHAPES[name]
    start = START.replace("[1])", f"[1]) + {salt * 5000}")
    best, captured, offers = warm(start + source).shrink(fails)
    assert fails(best) and captured == "all"
    assert len(best.split()) == tokens
    assert len(offers) < 600


def test_a_threshold_is_found_exactly(warm):
    generator = warm(START + ARRAY.format("1, 10**30"))
    assert generator.shrink(lambda text: max(array(text)) >= 2**64)[0] == f"1\n{2**64}\n"


def test_a_fault_that_needs_size_keeps_just_that_size(warm):
    generator = warm(START + ARRAY.format("1, 9").replace("60", "900"))
    assert array(generator.shrink(lambda text: len(array(text)) > 255)[0]) == [1] * 256


def test_walking_gives_every_output_once_and_shortest_first(warm):
    generator = warm(START + "print(''.join(choices('ab', k=randint(1, 3))))")
    first, rest = (generator.ask("walk", 10, 1, count, 1) for count in (4, 100))
    words = first + rest
    assert [len(word.strip()) for word in words] == [1] * 2 + [2] * 4 + [3] * 8
    assert len(set(words)) == len(words)
