"""The inputs of censor: what is valid, and that deletions make new occurrences."""

import pytest

import kit

PROBLEM = kit.Problem("censor")
FULL = b"a" * PROBLEM.config["constraints"]["max_length"]


def short_id(value):
    return value[:20]


def censored(text, pattern):
    while pattern in text:
        text = text.replace(pattern, b"", 1)
    return text


@pytest.mark.parametrize("data", [b"a\nz\n", b"a\nlonger\n", (FULL + b"\n") * 2], ids=short_id)
def test_accepts_edge_cases(data):
    assert PROBLEM.objection(data) is None


@pytest.mark.parametrize("data, reason", [
    (b"", "line 1: the text is missing"),
    (b"\na\n", "line 1: the text has length 0"),
    (b"a\n", "line 2: the pattern is missing"),
    (b"a\n\n", "line 2: the pattern has length 0"),
    (b"a\na", "line 2: the line does not end with a newline"),
    (b"a b\na\n", "line 1: column 2 of the text is ' ', not a lowercase letter"),
    (b"a\nA\n", "line 2: column 1 of the pattern is 'A'"),
    (b"a\na\n\n", "line 3: the input should have ended"),
    (FULL + b"a\na\n", "line 1: the text is longer than"),
    (b"a\n" + FULL + b"a\n", "line 2: the pattern is longer than"),
], ids=short_id)
def test_rejects_with_line_and_cause(data, reason):
    assert PROBLEM.objection(data).startswith(reason)


@pytest.mark.parametrize("family, left", [("nested", b"zz"), ("long-returns", b"a")])
def test_one_occurrence_sets_off_all_the_rest(family, left):
    text, pattern = PROBLEM.generate(family=family, size=100).split()
    assert text.count(pattern) == 1
    assert censored(text, pattern) == left


def test_random_reaches_every_input():
    words = ["a", "b", "aa", "ab", "ba", "bb"]
    seen = {PROBLEM.generate(family="random", size=2, seed=seed, alphabet="ab").decode()
            for seed in range(1000)}
    assert seen == {f"{text}\n{pattern}\n" for text in words for pattern in words}
