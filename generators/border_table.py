"""Inputs of a count and then a line of up to `size` numbers, in which entry i is from 0 to i.

The option `flaw` says where one entry of a true prefix function is changed: "none", or one of
strings.PLACES. No word has the result, as a rule.
"""

import random
from collections.abc import Callable

import collisions
import options
import strings

Table = list[int]

SQUARED_BASES = [(base**2 % modulus, modulus) for base, modulus in collisions.HASHES]


def prefix_function(word: str) -> Table:
    lps = [0] * len(word)
    length = 0
    for i in range(1, len(word)):
        while length > 0 and word[i] != word[length]:
            length = lps[length - 1]
        if word[i] == word[length]:
            length += 1
        lps[i] = length
    return lps


def flawed(table: Table, place: str) -> Table:
    """`table` with the entry at `place` lowered by one, or raised from 0 if it may be."""
    if place == "none":
        return table
    at = (len(table) - 1) * strings.PLACES[place] // 16
    return table[:at] + [min(abs(table[at] - 1), at)] + table[at + 1:]


def any_input(size: int) -> Table:
    """Every valid input up to `size` can come out."""
    return [random.randint(0, at) for at in range(random.randint(1, size))]


def nearly_true(size: int) -> Table:
    """The table of a word with many borders. Half the time one entry is drawn anew."""
    table = prefix_function(strings.nested_borders(random.randint(1, size), "abcde"))
    if len(table) > 1 and random.randrange(2):
        at = random.randrange(1, len(table))
        table[at] = random.randint(0, table[at - 1] + 1)
    return table


def table_of(word: Callable[[int], str]) -> Callable[..., Table]:
    """The family of the tables of word(size)."""

    def family(size: int, flaw: str = "none") -> Table:
        return flawed(prefix_function(word(size)), flaw)

    return family


def random_word(size: int, alphabet: str = "ab", flaw: str = "none") -> Table:
    return flawed(prefix_function(strings.random_word(size, alphabet)), flaw)


def nested_borders(size: int, alphabet: str = "abcde", flaw: str = "none") -> Table:
    return flawed(prefix_function(strings.nested_borders(size, alphabet)), flaw)


def zeros(size: int) -> Table:
    """Two letters are enough, but a new letter for each 0 soon passes z."""
    return [0] * size


def zigzag(size: int) -> Table:
    """0 1 2 ... k and then 0 k 0 k ...: a long chain of borders before every 0, if k is trusted."""
    peak = size // 2
    return [at if at <= peak else peak * ((at - peak - 1) % 2) for at in range(size)]


def spread(word: str) -> str:
    """`word` with an a before each letter, which squares the base of a hash.

    A solution chooses the letters itself. If `word` is a nudged run that begins with b, the least
    letters that fit the result's table are the result's own.
    """
    return "a" + "a".join(word)


def hash_collisions(size: int, first: int = 0) -> Table:
    """A true table whose word has false borders under collisions.HASHES, from `first` on."""
    chain = collisions.chain(max(1, size // (8 * collisions.BLOCK)), SQUARED_BASES[first:])
    half = spread(collisions.PLAIN * len(chain) + chain[::-1])
    return prefix_function((half + "b" + half + "a")[:size])


def false_matches(size: int) -> Table:
    """A true table whose word has parts that hash like its prefixes under collisions.HASHES."""
    gap = collisions.PLAIN * collisions.BLOCK
    blocks = collisions.blocks(size // (4 * collisions.BLOCK), SQUARED_BASES)
    return prefix_function(spread(gap.join([2 * gap, *blocks, ""]))[:size])


FAMILIES: dict[str, Callable[..., Table]] = {
    "random": any_input,
    "nearly-true": nearly_true,
    "random-word": random_word,
    "nested-borders": nested_borders,
    "one-letter-repeated": table_of(lambda length: "a" * length),
    "fibonacci": table_of(strings.fibonacci),
    "zimin": table_of(strings.zimin),
    "thue-morse": table_of(strings.thue_morse),
    "long-fallback": table_of(strings.long_fallback),
    "zeros": zeros,
    "zigzag": zigzag,
    "hash-collisions": hash_collisions,
    "false-matches": false_matches,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    entries = FAMILIES[name](**arguments)
    print(len(entries), " ".join(map(str, entries)), sep="\n")
