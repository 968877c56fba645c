"""The input of `rotation`: its validator, and what its families promise."""

import itertools

import pytest

import kit

ROTATION = kit.Problem("rotation")
FULL = b"a" * 10**6


@pytest.mark.parametrize("data", [b"a\nz\n", b"az\nza\n", FULL + b"\n" + FULL + b"\n"],
                         ids=lambda data: data[:20])
def test_accepts_edge_cases(data):
    assert ROTATION.objection(data) is None


@pytest.mark.parametrize("data, reason", [
    (b"", "line 1: the word is missing"),
    (b"a\n", "line 2: the target is missing"),
    (b"\n\n", "line 1: the word has length 0"),
    (b"a\n\n", "line 2: the target has length 0"),
    (b"ab\na\n", "line 2: the target has length 1, but the word has length 2"),
    (b"a\nab\n", "line 2: the target has length 2, but the word has length 1"),
    (b"a a\n", "line 1: column 2 of the word is ' ', not a lowercase letter"),
    (b"a\nA\n", "line 2: column 1 of the target is 'A', not a lowercase letter"),
    (b"a\na", "line 2: the line does not end with a newline"),
    (b"a\na\na\n", "line 3: the input should have ended"),
    (FULL + b"a\n" + FULL + b"a\n", "line 1: the word is longer than 1000000"),
    (FULL + b"\n" + FULL + b"a\n", "line 2: the target is longer than 1000000"),
], ids=lambda value: value[:20])
def test_rejects_with_line_and_cause(data, reason):
    assert ROTATION.objection(data).startswith(reason)


def test_random_reaches_every_input():
    seen = {ROTATION.generate(family="random", size=2, seed=seed, alphabet="ab").decode()
            for seed in range(500)}
    words = ["a", "b", "aa", "ab", "ba", "bb"]
    assert seen == {f"{word}\n{target}\n" for word, target in itertools.product(words, repeat=2)
                    if len(word) == len(target)}


@pytest.mark.parametrize("percent, shift", [(0, 0), (30, 30), (100, 100)])
def test_percent_sets_the_shift(percent, shift):
    word, target = ROTATION.generate(family="random-word", size=101, percent=percent).split()
    assert (word + word).find(target) == shift


def test_a_late_swap_is_an_anagram_but_no_rotation():
    word, target = ROTATION.generate(family="late-swap", size=100).split()
    assert sorted(word) == sorted(target)
    assert target not in word + word
