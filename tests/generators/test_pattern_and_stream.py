"""The inputs of stream-match: what is valid, and that each line keeps to its own limit."""

import pytest

import kit

PROBLEM = kit.Problem("stream-match")
LONGEST_PATTERN = PROBLEM.config["constraints"]["max_pattern_length"]
LONGEST_TEXT = PROBLEM.config["constraints"]["max_text_length"]


@pytest.mark.parametrize("data", [b"a\nz\n", b"longer\na\n"])
def test_accepts_edge_cases(data):
    assert PROBLEM.objection(data) is None


@pytest.mark.parametrize("data, reason", [
    (b"", "line 1: the pattern is missing"),
    (b"\na\n", "line 1: the pattern has length 0"),
    (b"a\n", "line 2: the text is missing"),
    (b"a\n\n", "line 2: the text has length 0"),
    (b"a\na", "line 2: the line does not end with a newline"),
    (b"A\na\n", "line 1: column 1 of the pattern is 'A', not a lowercase letter"),
    (b"a\na b\n", "line 2: column 2 of the text is ' '"),
    (b"a\na\na\n", "line 3: the input should have ended"),
])
def test_rejects_with_line_and_cause(data, reason):
    assert PROBLEM.objection(data).startswith(reason)


def test_each_line_has_its_own_limit():
    def objection(pattern_length, text_length):
        return PROBLEM.objection(b"%b\n%b\n" % (b"a" * pattern_length, b"a" * text_length))

    assert objection(LONGEST_PATTERN, LONGEST_TEXT) is None
    assert objection(LONGEST_PATTERN + 1, 1).startswith("line 1: the pattern is longer than")
    assert objection(1, LONGEST_TEXT + 1).startswith("line 2: the text is longer than")


@pytest.mark.parametrize("family", ["random", "few-letters", "fibonacci", "thue-morse-complement"])
def test_a_long_text_leaves_the_pattern_within_its_limit(family):
    pattern, _ = PROBLEM.generate(family=family, size=1000, max_pattern_length=5).split()
    assert len(pattern) <= 5


def test_random_reaches_every_input():
    words = ["a", "b", "aa", "ab", "ba", "bb"]
    seen = {PROBLEM.generate(family="random", size=2, seed=seed, alphabet="ab").decode()
            for seed in range(1000)}
    assert seen == {f"{pattern}\n{text}\n" for pattern in words for text in words}
