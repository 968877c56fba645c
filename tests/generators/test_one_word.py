"""The later one-word problems: their validators, and the families made for palindromes."""

import itertools

import pytest

import collisions
import kit

NAMES = ["borders", "shortest-palindrome", "prefix-counts"]
FULL = b"a" * 10**6


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("data", [b"x\n", b"azAZ\n", FULL + b"\n"], ids=lambda data: data[:20])
def test_accepts_edge_cases(name, data):
    assert kit.Problem(name).objection(data) is None


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("data, reason", [
    (b"", "line 1: the word is missing"),
    (b"\n", "line 1: the word has length 0"),
    (b"a", "line 1: the line does not end with a newline"),
    (b"a\nb\n", "line 2: the input should have ended"),
    (b"a#\n", "line 1: column 2 of the word is '#', not an ASCII letter"),
    (FULL + b"a\n", "line 1: the word is longer than 1000000"),
], ids=lambda value: value[:20])
def test_rejects_with_line_and_cause(name, data, reason):
    assert kit.Problem(name).objection(data).startswith(reason)


def generate(family, size, **options):
    return kit.Problem("shortest-palindrome").generate(family=family, size=size, **options).strip()


@pytest.mark.parametrize("length", [1, 2, 49, 50, 100])
def test_a_palindromic_prefix_has_the_length_asked_for(length):
    word = generate("palindromic-prefix", 100, percent=length)
    assert len(word) == 100
    assert word[:length] == word[:length][::-1]


def test_false_palindromes_hash_like_their_reverses():
    word = generate("false-palindromes", 12 * collisions.BLOCK)

    def hashed(letters, base, modulus):
        *_, last = itertools.accumulate(letters, lambda h, letter: (h * base + letter) % modulus)
        return last

    for blocks, (base, modulus) in enumerate(collisions.HASHES[:10], start=3):
        prefix = word[:blocks * collisions.BLOCK]
        assert prefix != prefix[::-1]
        assert hashed(prefix, base, modulus) == hashed(prefix[::-1], base, modulus)
