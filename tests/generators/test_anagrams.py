"""Counting letters does not save a solution that then compares them."""

import os

import pytest

import kit

SIZE = 1200


def words(name, family, **options):
    return kit.Problem(name).generate(family=family, size=SIZE, **options).split()


def wasted(pairs):
    """How many letters are compared in pairs that differ, but have the same counts and ends."""
    return sum(len(os.path.commonprefix([one, other])) for one, other in pairs
               if one != other and (one[0], one[-1]) == (other[0], other[-1])
               and sorted(one) == sorted(other))


@pytest.mark.parametrize("family, share", [("anagram-windows", 0.16), ("late-swap", 0.1)])
def test_windows_are_anagrams_of_the_pattern(family, share):
    text, pattern = words("censor", family)
    starts = range(len(text) - len(pattern))
    assert text.find(pattern) not in starts
    assert wasted((text[at:at + len(pattern)], pattern) for at in starts) > share * SIZE**2


def test_a_late_block_has_the_counts_of_a_repetition():
    _, word = words("repeated-substring", "late-block", length=12)
    assert (word.count(b"a"), word.count(b"b")) == (SIZE - 12, 12)
    assert (word + word).find(word, 1) == SIZE


def test_prefixes_are_anagrams_of_suffixes():
    [word] = words("two-copies", "odd-letter", percent=67)
    assert wasted((word[:length], word[-length:]) for length in range(1, SIZE)) > 0.16 * SIZE**2


def test_halves_of_prefixes_are_anagrams():
    [word] = words("shortest-palindrome", "anagram-halves")
    halves = ((word[:end // 2], word[:end][::-1][:end // 2]) for end in range(2, SIZE))
    assert wasted(halves) > 0.09 * SIZE**2
