"""Inputs of three lines: a length up to `size`, a number of letters, and a pattern over them.

A pattern's length is the same share of `max_pattern_length` as `size` is of `max_length`.

Options that several families share:
    letters     how many letters there are, or as many as the pattern needs if that is more.
                Without it, there are `max_letters`
    flaw        where one letter of the pattern is changed: "none", or one of strings.PLACES
"""

import random
from collections.abc import Callable

import mirrors
import options
import strings

Question = tuple[int, int, str]


def any_input(size: int, max_letters: int, max_pattern_length: int,
              alphabet: str = strings.LOWERCASE) -> Question:
    """Every valid input up to `size` can come out. `alphabet` is a run of letters from a."""
    length = random.randint(1, size)
    letters = random.randint(1, min(len(alphabet), max_letters))
    pattern_length = random.randint(1, min(size, max_pattern_length))
    return length, letters, strings.random_word(pattern_length, alphabet[:letters])


def few_letters(size: int, max_letters: int, max_pattern_length: int) -> Question:
    """A pattern with many borders, over a few of the letters, that fits in the length."""
    letters = random.randint(2, max_letters)
    alphabet = strings.LOWERCASE[:letters]
    pattern_length = random.randint(1, min(size, max_pattern_length))
    few = strings.random_word(3, alphabet)
    return size, letters, strings.nested_borders(pattern_length, few)


def avoiding(word: Callable[[int], str]) -> Callable[..., Question]:
    """The family whose pattern is `word`, as long as the size allows."""

    def family(size: int, max_length: int, max_letters: int, max_pattern_length: int,
               letters: int = 0, flaw: str = "none") -> Question:
        pattern = strings.flawed(word(max(1, size * max_pattern_length // max_length)), flaw)
        needed = strings.LOWERCASE.index(max(pattern)) + 1
        return size, max(letters or max_letters, needed), pattern

    return family


def short_pattern(size: int, max_letters: int, pattern: str = "a") -> Question:
    """A pattern that does not grow with the size, so that nearly every word has it."""
    return size, max_letters, pattern


def mirror_word(size: int, max_letters: int, index: int = 0) -> Question:
    """The pattern is one of mirrors.WORDS, its reverse and a z: a false border before the z."""
    word = mirrors.WORDS[index]
    return size, max_letters, (word + word[::-1] + "z")[:size]


FAMILIES: dict[str, Callable[..., Question]] = {
    "random": any_input,
    "few-letters": few_letters,
    "short-pattern": short_pattern,
    "random-pattern": avoiding(lambda length: strings.random_word(length, strings.LOWERCASE)),
    "one-letter-repeated": avoiding(lambda length: "a" * length),
    "nested-borders": avoiding(lambda length: strings.nested_borders(length, "abc")),
    "long-fallback": avoiding(strings.long_fallback),
    "fibonacci": avoiding(strings.fibonacci),
    "zimin": avoiding(strings.zimin),
    "thue-morse": avoiding(strings.thue_morse),
    "mirror-word": mirror_word,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(*FAMILIES[name](**arguments), sep="\n")
