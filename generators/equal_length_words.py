"""Inputs of two lines: a word and a target of the same length, up to `size` lowercase letters.

Options that several families share:
    flaw         where one letter of the word is changed: "none", or one of strings.PLACES
    percent      how far left it is then shifted to make the target, from 0 to its length less 1
    target_flaw  where one letter of the target is changed after that
"""

import random
from collections.abc import Callable

import collisions
import mirrors
import options
import strings

Pair = tuple[str, str]


def shifted(word: str, percent: int) -> str:
    shift = (len(word) - 1) * percent // 100
    return word[shift:] + word[:shift]


def any_input(size: int, alphabet: str = strings.LOWERCASE) -> Pair:
    """Every valid input up to `size` can come out."""
    length = random.randint(1, size)
    return strings.random_word(length, alphabet), strings.random_word(length, alphabet)


def few_letters(size: int) -> Pair:
    """A word over a few of all the letters, and a rotation that at times has one drawn anew."""
    alphabet = strings.few_of(strings.LOWERCASE)
    word = strings.random_word(random.randint(1, size), alphabet)
    shift = random.randrange(len(word))
    target = list(word[shift:] + word[:shift])
    if random.randrange(2):
        target[random.randrange(len(word))] = random.choice(alphabet)
    return word, "".join(target)


def rotation_of(make: Callable[[int], str]) -> Callable[..., Pair]:
    """The family of make(size) and a rotation of it."""

    def family(size: int, flaw: str = "none", percent: int = 50, target_flaw: str = "none") -> Pair:
        word = strings.flawed(make(size), flaw)
        return word, strings.flawed(shifted(word, percent), target_flaw)

    return family


def random_word(size: int, alphabet: str = strings.LOWERCASE, percent: int = 50,
                target_flaw: str = "none") -> Pair:
    word = strings.random_word(size, alphabet)
    return word, strings.flawed(shifted(word, percent), target_flaw)


def periodic(size: int, period: int = 2, percent: int = 50) -> Pair:
    """If `period` divides `size`, many shifts give the target."""
    word = strings.repeated(strings.primitive(min(period, size), "ab"), size)
    return word, shifted(word, percent)


def late_swap(size: int) -> Pair:
    """abab... and a copy with two late neighbours swapped: no letter is rare, and counts agree."""
    word = strings.repeated("ab", size)
    return word, strings.swapped(word, "late")


def thue_morse_complement(size: int) -> Pair:
    """Words half a turn apart that hash alike mod 2**64, once `size` is 1024 or more."""
    word = strings.thue_morse(strings.power_of_two_within(size))
    return word, strings.complement(word)


def disguised_run(size: int) -> Pair:
    """Weak hashes match at every shift, so checking each of their matches is quadratic."""
    return collisions.PLAIN * size, collisions.disguised_run(size)


def mirror_word(size: int, index: int = 0) -> Pair:
    """One of mirrors.WORDS and its reverse, which hash alike with no shift.

    A hash of a rotation covers every letter, so one input cannot hold several of the words.
    """
    word = mirrors.WORDS[index][:size]
    return word, word[::-1]


FAMILIES: dict[str, Callable[..., Pair]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-word": random_word,
    "one-letter-repeated": rotation_of(lambda length: "a" * length),
    "fibonacci": rotation_of(strings.fibonacci),
    "zimin": rotation_of(strings.zimin),
    "periodic": periodic,
    "late-swap": late_swap,
    "thue-morse-complement": thue_morse_complement,
    "disguised-run": disguised_run,
    "mirror-word": mirror_word,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(*FAMILIES[name](**arguments), sep="\n")
