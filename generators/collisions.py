"""Words that differ and yet have the same polynomial hash.

A hash is the sum of each letter times a power of the base, so two words collide when their
letter-by-letter differences sum to 0 in the same way. Every word here is a run of one letter in
which a few letters are nudged up or down by one, so that it collides with the plain run.

Only a single modulus of about 30 bits and plain overflow are attacked, and overflow falls to any
base. Two moduli together, a 61-bit modulus, or a random base with a prime modulus will pass.
"""

import bisect
import itertools
from collections.abc import Sequence

import strings

BASES = (26, 27, 29, 31, 33, 37, 41, 53, 97, 101, 113, 127, 128, 131, 137, 233, 239, 256, 257, 263,
         311, 313, 911, 1331, 10007, 13331, 100003, 1000003)
MODULI = (10**9 + 7, 10**9 + 9, 998244353, 2**31 - 1, 19260817)
HASHES = [(base, modulus) for modulus in MODULI for base in BASES]
HASHES += [(911382323, modulus) for modulus in (972663749, 10**9 + 7, 10**9 + 9)]

PLAIN = "b"
BLOCK = 512  # Enough positions to reach any sum of 31 bits.

Hash = tuple[int, int]  # A base and a modulus.

# A sum of powers of the base, with the (position, +1 or -1) pairs that make it.
Nudges = list[tuple[int, int]]
Sum = tuple[int, Nudges]


def difference(one: Sum, other: Sum) -> Sum:
    return one[0] - other[0], one[1] + [(at, -step) for at, step in other[1]]


def cancel(residue: int, weights: list[int]) -> Nudges:
    """Chooses steps such that residue + sum(step * weights[position]) is 0.

    Sorted neighbours are close, so replacing them by their differences gives half as many sums
    that are far smaller. Each round also takes the nearest sum away from the residue.
    """
    sums: list[Sum] = [(weight, [(at, 1)]) for at, weight in enumerate(weights)]
    left: Sum = (residue, [])
    while left[0] != 0:
        if not sums:
            raise ValueError(f"{len(weights)} weights are too few to cancel {residue}")
        sums.sort()
        while left[0] > 0 and (above := bisect.bisect(sums, (left[0] + 1, []))) > 0:
            left = difference(left, sums.pop(above - 1))
        pairs = zip(sums[::2], sums[1::2])
        sums = [difference(high, low) for low, high in pairs if high[0] > low[0]]
    return left[1]


def powers(base: int, modulus: int, count: int) -> list[int]:
    """base**0, base**1 and so on, `count` of them."""
    factors = itertools.repeat(base, count - 1)
    return list(itertools.accumulate(factors, lambda a, b: a * b % modulus, initial=1))


def vanishing(weights: list[int]) -> Nudges:
    """Steps that sum to 0 and are not all 0."""
    try:
        return cancel(weights[-1], weights[:-1]) + [(len(weights) - 1, 1)]
    except ValueError:
        return vanishing(weights[:-1])  # A rare miss. Another last weight gives another chance.


def nudged(nudges: Nudges) -> str:
    letters = [PLAIN] * BLOCK
    for at, step in nudges:
        letters[at] = chr(ord(PLAIN) + step)
    return "".join(letters)


def blocks(count: int, hashes: Sequence[Hash] = HASHES) -> list[str]:
    """Up to `count` words that each collide with PLAIN * BLOCK under one of `hashes`.

    Each is followed by its reverse, for hashes that give the highest power to the first letter.
    """
    words = []
    for base, modulus in hashes[:(count + 1) // 2]:
        word = nudged(vanishing(powers(base, modulus, BLOCK)))
        words += [word, word[::-1]]
    return words[:count]


def chain(count: int, hashes: Sequence[Hash] = HASHES) -> str:
    """Up to `count` blocks, such that the first k of them together collide with a plain run.

    They do so under a different hash for each k: each of `hashes`, read in either direction.
    """
    chosen: list[Nudges] = []
    both_ways = [(way, modulus) for base, modulus in hashes
                 for way in (base, pow(base, -1, modulus))]
    for base, modulus in both_ways[:count]:
        weights = powers(base, modulus, BLOCK)
        back_one_block = pow(base, -BLOCK, modulus)
        residue = 0
        for nudges in chosen:
            residue += sum([step * weights[at] for at, step in nudges])
            residue = residue * back_one_block % modulus
        chosen.append(cancel(residue, weights) if residue else vanishing(weights))
    return "".join(map(nudged, chosen))


def disguised_run(length: int) -> str:
    """A run with nudges in the middle that weak hashes miss, whatever their base.

    Thue-Morse signs sum to 0 mod 2**64. Their opposite follows 2400 letters on, which also
    cancels them mod any prime p such that p - 1 divides 2400, like the textbooks' 11, 13 and 101.
    """
    signs = strings.thue_morse(min(1024, strings.power_of_two_within(length // 4)))
    nudges = signs.ljust(min(2400, length // 2), "-") + strings.complement(signs)
    return nudges.center(length, "-")[:length].translate(str.maketrans("ab-", "acb"))
