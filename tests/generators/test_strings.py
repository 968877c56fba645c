"""The words have the structure, and the collisions, that they claim."""

import random

import pytest

import collisions
import strings


def borders(word):
    return [length for length in range(1, len(word)) if word.endswith(word[:length])]


def polynomial_hash(word, base, modulus):
    """Gives the highest power to the first letter."""
    value = 0
    for letter in word.encode():
        value = (value * base + letter) % modulus
    return value


def collides_with_plain_run(word, base, modulus):
    run = collisions.PLAIN * len(word)
    return word != run and len({polynomial_hash(w, base, modulus) for w in (word, run)}) == 1


@pytest.mark.parametrize("make", [
    strings.fibonacci, strings.zimin, strings.thue_morse, strings.long_fallback,
    collisions.disguised_run, lambda length: strings.nested_borders(length, "ab"),
])
def test_lengths_are_exact(make):
    assert [len(make(length)) for length in range(70)] == list(range(70))


def test_fibonacci_is_fixed_by_its_substitution():
    word = strings.fibonacci(1000)
    assert word.translate({ord("a"): "ab", ord("b"): "a"}).startswith(word)


def test_thue_morse_is_the_parity_of_set_bits():
    assert strings.thue_morse(1000) == "".join("ab"[bin(i).count("1") % 2] for i in range(1000))


def test_zimin_borders_go_on_with_different_letters():
    word = strings.zimin(63)
    assert [word[length] for length in borders(word)] == list("bcdef")


@pytest.mark.parametrize("length", [30, 31, 32])
def test_long_fallback_drops_from_a_long_border_to_2(length):
    word = strings.long_fallback(length)
    assert max(borders(word[:29])) == 26
    assert max(borders(word)) == 2


def test_primitive_words_are_not_repetitions():
    random.seed(1)
    for length in [1, 2, 3, 4, 6, 12] * 50:
        word = strings.primitive(length, "ab")
        assert word not in (word + word)[1:-1]


@pytest.mark.parametrize("place, changed", [
    ("none", []), ("first", [0]), ("early", [2]), ("middle", [16]), ("late", [30]), ("last", [32]),
])
def test_a_flaw_changes_one_letter(place, changed):
    word = strings.fibonacci(33)
    flawed = strings.flawed(word, place)
    assert [at for at in range(33) if word[at] != flawed[at]] == changed


@pytest.mark.parametrize("base", [3, 31, 131, 10**9 + 7])
def test_thue_morse_collides_with_its_complement(base):
    word = strings.thue_morse(1024)
    hashes = {polynomial_hash(w, base, 2**64) for w in (word, strings.complement(word))}
    assert len(hashes) == 1


def test_blocks_collide_under_every_hash_in_both_directions():
    blocks = collisions.blocks(10**6)
    for index, (base, modulus) in enumerate(collisions.HASHES):
        assert collides_with_plain_run(blocks[2 * index][::-1], base, modulus)
        assert collides_with_plain_run(blocks[2 * index + 1], base, modulus)


def test_a_block_is_found_although_the_first_try_misses():
    base, modulus = 729, 2**31 - 1
    assert collides_with_plain_run(collisions.blocks(2, [(base, modulus)])[1], base, modulus)


def test_prefixes_of_the_chain_collide_in_turn():
    chain = collisions.chain(60)
    for index, (base, modulus) in enumerate(collisions.HASHES[:30]):
        end = (2 * index + 1) * collisions.BLOCK
        assert collides_with_plain_run(chain[:end][::-1], base, modulus)
        assert collides_with_plain_run(chain[:end + collisions.BLOCK], base, modulus)


@pytest.mark.parametrize("base, modulus",
                         [(31, 2**64), (256, 2**64), (256, 101), (10, 13), (1, 97)])
def test_disguised_run_collides_under_weak_hashes(base, modulus):
    assert collides_with_plain_run(collisions.disguised_run(10000), base, modulus)
