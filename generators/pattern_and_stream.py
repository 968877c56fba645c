"""Inputs of two lowercase lines: a pattern, and a text of up to `size` letters.

A text may have tens of millions of letters, so the long ones are made by copying.

Options that several families share:
    max_pattern_length  the problem's limit
    percent             the pattern's length, as a share of `size`, within that limit
    text_flaw           where one letter of the text is changed: "none", or one of strings.PLACES
    flaw                the same for the pattern
"""

import random
from collections.abc import Callable

import options
import strings
import text_and_pattern

Stream = tuple[str, str]

# Random letters repeat after this many. It is prime, so no size of block is in step with it.
RANDOM_PERIOD = 500009


def any_input(size: int, max_pattern_length: int, alphabet: str = strings.LOWERCASE) -> Stream:
    """Every valid input up to `size` can come out."""
    pattern = strings.random_word(random.randint(1, min(size, max_pattern_length)), alphabet)
    return pattern, strings.random_word(random.randint(1, size), alphabet)


def few_letters(size: int, max_pattern_length: int) -> Stream:
    """A text over a few of all the letters, and a pattern that is in it."""
    text = strings.random_word(random.randint(1, size), strings.few_of(strings.LOWERCASE))
    length = random.randint(1, min(text_and_pattern.share(len(text), 50), max_pattern_length))
    start = random.randint(0, len(text) - length)
    return text[start:start + length], text


def random_text(size: int, pattern_length: int = 4, alphabet: str = strings.LOWERCASE) -> Stream:
    """A text of full size that ends with the pattern."""
    text = strings.repeated(strings.random_word(min(size, RANDOM_PERIOD), alphabet), size)
    return text[-pattern_length:], text


def prefix_of(word: Callable[[int], str]) -> Callable[..., Stream]:
    """The family that searches word(size) for its own prefix."""

    def family(size: int, max_pattern_length: int, percent: int = 50, text_flaw: str = "none",
               flaw: str = "none") -> Stream:
        text = word(size)
        length = min(text_and_pattern.share(size, percent), max_pattern_length)
        return strings.flawed(text[:length], flaw), strings.flawed(text, text_flaw)

    return family


def splices(size: int, pattern_length: int = 15, alphabet: str = "abc") -> Stream:
    """Each prefix of the pattern joined to each suffix, which tries every entry of the table."""
    text, pattern = text_and_pattern.splices(size, pattern_length, alphabet)
    return pattern, text.replace(".", "z")


def hash_collisions(size: int) -> Stream:
    """Windows that hash like the pattern under popular bases and moduli."""
    text, pattern = text_and_pattern.hash_collisions(size)
    return pattern, text


def thue_morse_complement(size: int, max_pattern_length: int) -> Stream:
    """Windows that hash like the pattern mod 2**64, once `size` is 2048 or more."""
    length = strings.power_of_two_within(min(size // 2, max_pattern_length))
    pattern = strings.thue_morse(length)
    return pattern, strings.repeated(strings.complement(pattern) + pattern, size)


def mirror_words(size: int) -> Stream:
    """Windows that hash like the pattern under each of mirrors.GROUPS."""
    text, pattern = text_and_pattern.mirror_words(size)
    return pattern, text


FAMILIES: dict[str, Callable[..., Stream]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-text": random_text,
    "one-letter-repeated": prefix_of(lambda length: "a" * length),
    "fibonacci": prefix_of(strings.fibonacci),
    "splices": splices,
    "hash-collisions": hash_collisions,
    "thue-morse-complement": thue_morse_complement,
    "mirror-words": mirror_words,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(*FAMILIES[name](**arguments), sep="\n")
