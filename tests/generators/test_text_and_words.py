"""The inputs of dictionary: its validator's edges, and what its generator can give."""

import pytest

import kit

PROBLEM = kit.Problem("dictionary")

TEXT = b"a" * 2 * 10**6
PATTERN = b"a" * 2 * 10**5

VALID = [
    b"a\n1\nz\n",
    b"a\n2\nlonger\nlonger\n",
    TEXT + b"\n1\n" + PATTERN + b"\n",
    b"a\n100000\n" + b"az\n" * 10**5,
]

INVALID = [
    (b"", "line 1: the text is missing"),
    (b"\n1\na\n", "line 1: the text has length 0"),
    (b"a b\n1\na\n", "line 1: column 2 of the text is ' ', not a lowercase letter"),
    (TEXT + b"a\n1\na\n", "line 1: the text is longer than 2000000"),
    (b"a\n0\n", "line 2: the count is 0, not from 1 to 100000"),
    (b"a\n100001\n", "line 2: the count is 100001"),
    (b"a\n1\n\n", "line 3: the pattern has length 0"),
    (b"a\n1\nA\n", "line 3: column 1 of the pattern is 'A'"),
    (b"a\n2\na\n", "line 4: the pattern is missing"),
    (b"a\n2\n" + PATTERN + b"\na\n", "line 4: the patterns have more than 200000 letters in all"),
    (b"a\n1\na\na\n", "line 4: the input should have ended"),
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
    words = ["a", "b", "aa", "ab", "ba", "bb"]
    lists = [f"1\n{word}\n" for word in words] + [f"2\n{x}\n{y}\n" for x in "ab" for y in "ab"]
    assert seen == {f"{text}\n{patterns}" for text in words for patterns in lists}
