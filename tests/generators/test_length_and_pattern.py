"""The inputs of avoid-pattern: its validator's edges, and what its generator can give."""

import pytest

import kit

PROBLEM = kit.Problem("avoid-pattern")

VALID = [b"1\n1\na\n", b"1\n2\nbbb\n", b"1000\n26\n" + b"z" * 500 + b"\n"]

INVALID = [
    (b"", "line 1: the length is missing"),
    (b"0\n1\na\n", "line 1: the length is 0, not from 1 to 1000"),
    (b"1001\n1\na\n", "line 1: the length is 1001"),
    (b"1 1\na\n", "line 1: column 2 of the length is ' '"),
    (b"1\n0\na\n", "line 2: the number of letters is 0, not from 1 to 26"),
    (b"1\n27\na\n", "line 2: the number of letters is 27"),
    (b"1\n1\n", "line 3: the pattern is missing"),
    (b"1\n1\n\n", "line 3: the pattern has length 0"),
    (b"1\n26\nA\n", "line 3: column 1 of the pattern is 'A', not a lowercase letter"),
    (b"1\n2\nabc\n", "line 3: column 3 of the pattern is 'c', past the last letter 'b'"),
    (b"1\n1\n" + b"a" * 501 + b"\n", "line 3: the pattern is longer than 500"),
    (b"1\n1\na\na\n", "line 4: the input should have ended"),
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
    patterns = {1: ["a", "aa"], 2: ["a", "b", "aa", "ab", "ba", "bb"]}
    assert seen == {f"{n}\n{k}\n{pattern}\n" for n in (1, 2) for k in (1, 2)
                    for pattern in patterns[k]}
