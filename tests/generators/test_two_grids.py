"""The inputs of grid-match: its validator's edges, and what its generator can give."""

import pytest

import kit

PROBLEM = kit.Problem("grid-match")


def rectangle(height, width):
    return b"%d\n" % height + (b"a" * width + b"\n") * height


CELL = rectangle(1, 1)

VALID = [
    CELL + CELL,
    CELL + b"2\naz\nza\n",
    rectangle(1000, 1000) + rectangle(500, 500),
    rectangle(1, 10**6) + rectangle(250000, 1),
]

INVALID = [
    (b"", "line 1: the height of the grid is missing"),
    (b"0\n" + CELL, "line 1: the height of the grid is 0, not from 1 to 1000000"),
    (b"1 1\na\n" + CELL, "line 1: column 2 of the height of the grid is ' '"),
    (b"1\n\n" + CELL, "line 2: the row of the grid has length 0"),
    (b"1\nA\n" + CELL, "line 2: column 1 of the row of the grid is 'A'"),
    (b"2\naa\na\n" + CELL, "line 3: the row of the grid is not as long as the first"),
    (b"2\na\n" + CELL, "line 3: column 1 of the row of the grid is '1'"),
    (rectangle(101, 9901) + CELL, "line 2: the grid has more than 1000000 cells"),
    (CELL, "line 3: the height of the pattern is missing"),
    (CELL + b"0\n", "line 3: the height of the pattern is 0, not from 1 to 250000"),
    (CELL + b"2\na\n", "line 5: the row of the pattern is missing"),
    (CELL + b"2\na\naa\n", "line 5: the row of the pattern is not as long as the first"),
    (CELL + rectangle(53, 4717), "line 4: the pattern has more than 250000 cells"),
    (CELL + CELL + b"a\n", "line 5: the input should have ended"),
]


def short_id(value):
    return value[:20]


@pytest.mark.parametrize("data", VALID, ids=short_id)
def test_accepts_edge_cases(data):
    assert PROBLEM.objection(data) is None


@pytest.mark.parametrize("data, reason", INVALID, ids=short_id)
def test_rejects_with_line_and_cause(data, reason):
    assert PROBLEM.objection(data).startswith(reason)


def test_random_reaches_every_input():
    seen = {PROBLEM.generate(family="random", size=2, seed=seed, alphabet="ab").decode()
            for seed in range(2000)}
    grids = {shape.format(x, y) for shape in ("1\n{}\n", "1\n{}{}\n", "2\n{}\n{}\n")
             for x in "ab" for y in "ab"}
    assert seen == {grid + pattern for grid in grids for pattern in grids}


@pytest.mark.parametrize("shape, grid, pattern", [
    ("square", (1000, 1000), (500, 500)),
    ("tall", (25000, 40), (12500, 20)),
    ("wide", (40, 25000), (20, 12500)),
    ("column", (10**6, 1), (250000, 1)),
    ("row", (1, 10**6), (1, 250000)),
])
def test_each_shape_fills_both_limits(shape, grid, pattern):
    data = PROBLEM.generate(family="one-letter-repeated", size=10**6, shape=shape)
    assert data == rectangle(*grid) + rectangle(*pattern)
