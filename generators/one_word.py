"""Inputs of one line: a word of up to `size` ASCII letters.

The option `flaw` says where one letter is changed: "none", or one of strings.PLACES.
The options `first` and `count` choose some of mirrors.WORDS.
"""

import random
from collections.abc import Callable

import collisions
import mirrors
import options
import strings


def any_input(size: int, alphabet: str = strings.LETTERS) -> str:
    """Every valid input up to `size` can come out."""
    return strings.random_word(random.randint(1, size), alphabet)


def few_letters(size: int) -> str:
    return any_input(size, strings.few_of(strings.LETTERS))


def random_word(size: int, alphabet: str = strings.LETTERS) -> str:
    return strings.random_word(size, alphabet)


def with_flaw(word: Callable[[int], str]) -> Callable[..., str]:
    """The family of word(size) with at most one letter changed."""

    def family(size: int, flaw: str = "none") -> str:
        return strings.flawed(word(size), flaw)

    return family


def periodic(size: int, period: int = 2, alphabet: str = "ab", flaw: str = "none") -> str:
    unit = strings.primitive(min(period, size), alphabet)
    return strings.flawed(strings.repeated(unit, size), flaw)


def long_border(size: int, percent: int = 40, alphabet: str = strings.LETTERS) -> str:
    """A random word that begins and ends with the same `percent` of its length."""
    period = max(1, size - size * percent // 100)
    return strings.repeated(strings.primitive(period, alphabet), size)


def nested_borders(size: int, alphabet: str = "abc", flaw: str = "none") -> str:
    return strings.flawed(strings.nested_borders(size, alphabet), flaw)


def mixed_case(size: int, period: int = 26) -> str:
    """A word that is periodic only if case is ignored."""
    word = periodic(size, period, strings.LOWERCASE)
    return word[:size // 2] + word[size // 2:].upper()


def after_false_start(word: str, size: int) -> str:
    """`word` after a copy whose last letter is wrong, cut to `size`.

    Whether a solution looks at the whole or goes prefix by prefix, it then has to try the
    borders of `word` at the last letter.
    """
    return (word[:-1] + "z" + word)[:size]


def hash_collisions(size: int) -> str:
    """Prefixes that hash like suffixes under popular bases and moduli."""
    chain = collisions.chain(max(1, size // (4 * collisions.BLOCK)))
    return after_false_start(chain + collisions.PLAIN * len(chain), size)


def thue_morse_complement(size: int) -> str:
    """A prefix that hashes like a suffix mod 2**64, once `size` is 4096 or more."""
    half = strings.thue_morse(strings.power_of_two_within(size // 4))
    return after_false_start(half + strings.complement(half), size)


def disguised_run(size: int) -> str:
    """Weak hashes take most prefixes for borders, so checking each of them is quadratic."""
    return collisions.disguised_run(size)


def palindromic_prefix(size: int, percent: int = 50, alphabet: str = strings.LETTERS) -> str:
    """A random word whose first `percent` is a palindrome."""
    length = size * percent // 100
    half = strings.random_word((length + 1) // 2, alphabet)
    return half + half[:length // 2][::-1] + strings.random_word(size - length, alphabet)


def near_palindromes(size: int) -> str:
    """aa...abcaa...a: most prefixes look like palindromes until far from their ends."""
    return ("a" * (size // 3) + "bc").ljust(size, "a")[:size]


def false_palindromes(size: int) -> str:
    """Prefixes that hash like their own reverses under popular bases and moduli.

    Each block is a nudged run, chosen to make the two hashes agree at its end under one of them.
    """
    block = collisions.BLOCK
    chosen = [[(0, -1)], [(0, 1)]]  # An a and then a c, so that no long prefix is a palindrome.
    for base, modulus in collisions.HASHES[:size // block]:
        powers = collisions.powers(base, modulus, block)
        if len(set(powers)) < block:
            continue  # 128 and 256 have too few distinct powers mod 2**31 - 1 to reach every sum.
        starts = collisions.powers(pow(base, block, modulus), modulus, len(chosen) + 1)
        residue = 0
        for nudges, forward, backward in zip(chosen, starts, reversed(starts)):
            residue += forward * sum([step * powers[at] for at, step in nudges])
            residue -= backward * sum([step * powers[-1 - at] for at, step in nudges])
        weights = [(starts[-1] * powers[at] - powers[-1 - at]) % modulus for at in range(block)]
        chosen.append(collisions.cancel(residue % modulus, weights))
    return "".join(map(collisions.nudged, chosen)).ljust(size, "z")[:size]


def mirror_words(size: int) -> str:
    """Later parts that hash like a long prefix under each of mirrors.GROUPS."""
    return "".join(mirrors.lookalikes())[:size]


def mirror_borders(size: int, first: int = 0, count: int = 7) -> str:
    """Prefixes that hash like suffixes, and are longer than any true border."""
    return after_false_start(mirrors.false_borders(mirrors.WORDS[first:first + count]), size)


def mirror_palindromes(size: int, first: int = 0, count: int = 7) -> str:
    """Prefixes that hash like palindromes, and are longer than any true one."""
    return mirrors.false_palindromes(mirrors.WORDS[first:first + count])[:size]


def odd_letter(size: int, percent: int = 50) -> str:
    """A run with one b, `percent` of the way along. Long prefixes and suffixes are anagrams."""
    return strings.marked_run(size, {size * percent // 100: "b"})


def anagram_halves(size: int) -> str:
    """Like near_palindromes, but the two halves of each long prefix have the same letter counts."""
    return strings.marked_run(size, {size // 3: "bc", size // 2: "bc"})


FAMILIES: dict[str, Callable[..., str]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-word": random_word,
    "one-letter-repeated": with_flaw(lambda length: "a" * length),
    "fibonacci": with_flaw(strings.fibonacci),
    "zimin": with_flaw(strings.zimin),
    "thue-morse": with_flaw(strings.thue_morse),
    "long-fallback": with_flaw(strings.long_fallback),
    "periodic": periodic,
    "long-border": long_border,
    "nested-borders": nested_borders,
    "mixed-case": mixed_case,
    "hash-collisions": hash_collisions,
    "thue-morse-complement": thue_morse_complement,
    "disguised-run": disguised_run,
    "palindromic-prefix": palindromic_prefix,
    "near-palindromes": near_palindromes,
    "false-palindromes": false_palindromes,
    "mirror-words": mirror_words,
    "mirror-borders": mirror_borders,
    "mirror-palindromes": mirror_palindromes,
    "odd-letter": odd_letter,
    "anagram-halves": anagram_halves,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(FAMILIES[name](**arguments))
