"""Inputs of two lowercase lines: a text of up to `size` letters, and a pattern to delete from it.

The families that come from text_and_pattern.py take the options that it describes.
"""

import random
from collections.abc import Callable

import options
import strings
import text_and_pattern
from text_and_pattern import Search


def any_input(size: int, alphabet: str = strings.LOWERCASE) -> Search:
    """Every valid input up to `size` can come out."""
    return text_and_pattern.any_input(size, 1, alphabet)


def random_text(size: int, pattern_length: int = 3, alphabet: str = strings.LOWERCASE) -> Search:
    return text_and_pattern.random_text(size, pattern_length, alphabet)


def interleaved(size: int, pattern_length: int = 6, alphabet: str = "abc") -> Search:
    """Copies of the pattern that interrupt one another at random, among a few stray letters."""
    pattern = strings.nested_borders(min(pattern_length, size), alphabet)
    pieces = []
    unfinished: list[str] = []
    room = size
    while room > 0:
        rest = unfinished.pop() if unfinished and random.randrange(3) else pattern
        cut = random.randint(1, len(pattern))
        pieces.append(rest[:cut] if random.randrange(16) else random.choice(alphabet))
        room -= len(pieces[-1])
        if rest[cut:]:
            unfinished.append(rest[cut:])
    return "".join(pieces)[:size], pattern


def few_letters(size: int) -> Search:
    """Interleaved copies of a short pattern over a few of all the letters."""
    length = random.randint(1, size)
    pattern_length = random.randint(1, text_and_pattern.share(length, 40))
    return interleaved(length, pattern_length, strings.few_of(strings.LOWERCASE))


def nested(size: int, pattern_length: int = 2, percent: int = 50) -> Search:
    """Like aaabbbz for ab: each deletion makes the next occurrence, until only the z's are left.

    Each copy of the pattern is interrupted after `percent` of its length.
    """
    length = min(pattern_length, size)
    pattern = "a" + strings.random_word(length - 1, "bcd")
    cut = text_and_pattern.share(length, percent)
    depth = max(1, (size - 1) // length)
    return (pattern[:cut] * depth + pattern[cut:] * depth).ljust(size, "z"), pattern


def long_returns(size: int, percent: int = 10) -> Search:
    """A run of a's and then b's, for the pattern aa...ab: each deletion uncovers a long match."""
    run = min(text_and_pattern.share(size, percent), size - 1)
    copies = size // (run + 1)
    return ("a" * (size - copies)).ljust(size, "b"), "a" * run + "b"


def splices(size: int, pattern_length: int = 15, alphabet: str = "abc") -> Search:
    """Each prefix of the pattern joined to each suffix, which tries every entry of the table."""
    text, pattern = text_and_pattern.splices(size, pattern_length, alphabet)
    return text.replace(".", "z"), pattern


BORROWED = ("one-letter-repeated", "fibonacci", "periodic", "long-fallback", "hash-collisions",
            "thue-morse-complement", "disguised-run", "mirror-words", "anagram-windows",
            "late-swap")

FAMILIES: dict[str, Callable[..., Search]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-text": random_text,
    "interleaved": interleaved,
    "nested": nested,
    "long-returns": long_returns,
    "splices": splices,
    **{name: text_and_pattern.FAMILIES[name] for name in BORROWED},
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(*FAMILIES[name](**arguments), sep="\n")
