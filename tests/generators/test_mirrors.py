"""The mirror words collide as they claim, and so do the inputs that are built from them."""

import random
import re

import pytest

import kit
import mirrors
from test_strings import borders, polynomial_hash

# Each word, and one hash that it is made for.
SAMPLES = [(index, *group[-1]) for index, group in enumerate(mirrors.GROUPS)]


def collide(one, other, base, modulus):
    """Whether they differ and hash alike, whichever end gets the highest power."""
    return one != other and all(
        polynomial_hash(one[::way], base, modulus) == polynomial_hash(other[::way], base, modulus)
        for way in (1, -1))


def test_each_word_collides_with_its_reverse_under_its_group():
    assert len(mirrors.WORDS) == len(mirrors.GROUPS)
    for word, group in zip(mirrors.WORDS, mirrors.GROUPS):
        assert word[0] == word[-1]
        assert all(collide(word, word[::-1], base, modulus) for base, modulus in group)


def test_the_first_word_collides_under_any_odd_base_mod_2_to_the_64():
    random.seed(1)
    word = mirrors.WORDS[0]
    assert all(collide(word, word[::-1], random.getrandbits(64) | 1, 2**64) for _ in range(100))


def test_each_lookalike_collides_with_the_word():
    word, decoys = mirrors.lookalikes()
    assert word not in decoys
    for index, base, modulus in SAMPLES:
        assert collide(word, decoys[index * len(word):][:len(word)], base, modulus)


def test_false_borders_are_longer_than_any_true_one():
    word = mirrors.false_borders(mirrors.WORDS[:4])
    step = len(mirrors.WORDS[0]) + mirrors.SLOT
    assert max(borders(word), default=0) < step
    for index, base, modulus in SAMPLES[:4]:
        length = step * (2**(index + 1) - 1)
        assert collide(word[:length], word[-length:], base, modulus)


def test_false_palindromes_collide_whole_and_by_halves():
    word = mirrors.false_palindromes(mirrors.WORDS[:4])
    step = 2 * len(mirrors.WORDS[0])
    assert all(word[:end] != word[:end][::-1] for end in range(step, len(word) + 1))
    for index, base, modulus in SAMPLES[:4]:
        prefix = word[:step * (2**(index + 1) - 1)]
        half = len(prefix) // 2
        assert collide(prefix, prefix[::-1], base, modulus)
        assert collide(prefix[:half], prefix[::-1][:half], base, modulus)


@pytest.mark.parametrize("problem", [
    problem for problem in kit.ALL if problem.name not in ("dictionary", "word-from-table")
], ids=lambda problem: problem.name)
def test_the_cases_hold_every_word(problem):
    sizes = problem.config["constraints"]
    inputs = ""
    for case in problem.config["cases"]:
        if case.get("family", "").startswith("mirror-"):
            options = {"family": case["family"], **case.get("args", {})}
            data = problem.generate(size=sizes.get(case["size"], case["size"]), **options)
            uncut = problem.generate(size=10**6, **options)
            assert re.findall(b"[a-z]+", data) == re.findall(b"[a-z]+", uncut), case["name"]
            inputs += data.decode().replace("\n", "")
    assert all(word in inputs for word in mirrors.WORDS)


@pytest.mark.parametrize("base, modulus", [(735632791, 10**9 + 7), (31, 998244353)])
def test_a_birthday_case_collides_by_chance(base, modulus):
    text, _, *patterns = kit.Problem("dictionary").generate(family="birthday", size=10**6).split()
    by_hash = {polynomial_hash(pattern.decode(), base, modulus): pattern for pattern in patterns}
    leaving_weight = pow(base, 8, modulus)
    value = polynomial_hash(text[:8].decode(), base, modulus)
    for start, (leaving, letter) in enumerate(zip(text, text[8:]), start=1):
        value = (value * base + letter - leaving * leaving_weight) % modulus
        if value in by_hash and by_hash[value] != text[start:start + 8]:
            return
    pytest.fail("no window hashes like another pattern")
