"""Inputs of two lines: a text of up to `size` printable characters, and a pattern.

Options that several families share:
    percent     the pattern's length, as a share of `size`
    text_flaw   where one letter of the text is changed: "none", or one of strings.PLACES
    flaw        the same for the pattern
    copy_at     where the pattern is written over the text: none, start, middle, end or ends
"""

import random
from collections.abc import Callable

import collisions
import mirrors
import options
import strings

Search = tuple[str, str]


def share(size: int, percent: int) -> int:
    return max(1, size * percent // 100)


def with_copy(text: str, pattern: str, copy_at: str) -> Search:
    room = len(text) - len(pattern)
    starts: dict[str, list[int]] = {
        "none": [], "start": [0], "middle": [room // 2], "end": [room], "ends": [0, room]}
    for start in starts[copy_at]:
        text = text[:start] + pattern + text[start + len(pattern):]
    return text, pattern


def ending_in_match(decoys: str, pattern: str, size: int) -> Search:
    """As much of `decoys` as fits, and then the pattern."""
    return decoys[:size - len(pattern)] + pattern, pattern


def random_line(length: int, alphabet: str) -> str:
    """Any line of this length that does not begin or end with a space."""
    visible = alphabet.replace(" ", "")
    if length <= 2:
        return strings.random_word(length, visible)
    return (random.choice(visible) + strings.random_word(length - 2, alphabet)
            + random.choice(visible))


def any_input(size: int, min_length: int = 1, alphabet: str = strings.PRINTABLE) -> Search:
    """Every valid input up to `size` can come out."""
    text = random_line(random.randint(min_length, size), alphabet)
    return text, random_line(random.randint(min_length, size), alphabet)


def few_letters(size: int) -> Search:
    """A text over a few of all the characters, and a pattern that is often in it."""
    alphabet = strings.few_of(strings.PRINTABLE)
    text = random_line(random.randint(1, size), alphabet)
    pattern = random_line(random.randint(1, share(len(text), 50)), alphabet)
    return with_copy(text, pattern, random.choice(["none", "middle", "end"]))


def random_text(size: int, pattern_length: int = 8, alphabet: str = strings.PRINTABLE,
                copy_at: str = "end") -> Search:
    """A text of full size and a pattern that have no structure."""
    pattern = random_line(min(pattern_length, size), alphabet)
    return with_copy(random_line(size, alphabet), pattern, copy_at)


def prefix_of(word: Callable[[int], str]) -> Callable[..., Search]:
    """The family that searches word(size) for its own prefix."""

    def family(size: int, percent: int = 50, text_flaw: str = "none", flaw: str = "none",
               copy_at: str = "none") -> Search:
        text = word(size)
        pattern = strings.flawed(text[:share(size, percent)], flaw)
        return with_copy(strings.flawed(text, text_flaw), pattern, copy_at)

    return family


def periodic(size: int, period: int = 2, percent: int = 50, text_flaw: str = "none",
             flaw: str = "none", copy_at: str = "none") -> Search:
    """Like one letter repeated, but no letter is rare enough to skip ahead to."""
    unit = strings.primitive(min(period, size), "ab")
    family = prefix_of(lambda length: strings.repeated(unit, length))
    return family(size, percent, text_flaw, flaw, copy_at)


def longer_pattern(size: int, percent: int = 50) -> Search:
    """A text that stops part of the way through the pattern. Here `percent` is the text's share."""
    pattern = strings.fibonacci(max(size, 2))
    return pattern[:min(share(size, percent), len(pattern) - 1)], pattern


def long_fallback(size: int, within: str = "text") -> Search:
    """One match, reached by a long chain of fallbacks `within` the "text" or the "pattern"."""
    false_start = strings.long_fallback(max(size // 2 - 2, 0))
    pattern = false_start + "bc" if within == "pattern" else strings.repeated("aab", size // 2 + 1)
    pattern = pattern[:size]
    return ending_in_match(false_start[:-2], pattern, size)


def splices(size: int, pattern_length: int = 15, alphabet: str = "abc") -> Search:
    """Each prefix of the pattern joined to each suffix, which tries every entry of the table.

    The splices that hold no match come first, so a false match among them is the first match.
    """
    pattern = strings.nested_borders(min(pattern_length, size), alphabet)
    cuts = range(1, len(pattern) + 1)
    pieces = [pattern[:end] + pattern[start:] + "." for end in cuts for start in cuts]
    pieces.sort(key=lambda piece: pattern in piece)
    return ending_in_match("".join(pieces), pattern, size)


def near_misses(size: int, pattern_length: int = 8, alphabet: str = strings.LETTERS) -> Search:
    """Copies of the pattern with two neighbours swapped, or with one bit of one letter flipped.

    One of those bits is the letter's case.
    """
    pattern = random_line(min(pattern_length, size), alphabet)
    misses = []
    for at, letter in enumerate(pattern):
        before, after = pattern[:at], pattern[at + 1:]
        misses.append(before + after[:1] + letter + after[1:])
        flips = (chr(ord(letter) ^ (1 << bit)) for bit in range(7))
        misses += [before + flip + after for flip in flips if flip in strings.PRINTABLE]
    decoys = "".join(miss for miss in misses if miss != pattern)
    return ending_in_match(decoys.lstrip(), pattern, size)


def separators(size: int) -> Search:
    """Matches with every printable character between them, for pattern + separator + text."""
    pattern = "ab"[:size]
    gaps = (letter * count for count in (1, 2, 3) for letter in strings.PRINTABLE)
    return ending_in_match("".join(pattern + gap for gap in gaps), pattern, size)


def hash_collisions(size: int) -> Search:
    """Windows that hash like the pattern under popular bases and moduli."""
    decoys = "z".join(collisions.blocks(size // collisions.BLOCK)) + "z"
    return ending_in_match(decoys, collisions.PLAIN * min(collisions.BLOCK, size), size)


def thue_morse_complement(size: int) -> Search:
    """A window that hashes like the pattern mod 2**64, once `size` is past 2048."""
    pattern = strings.thue_morse(strings.power_of_two_within((size - 1) // 2))
    return ending_in_match(strings.complement(pattern) + "z", pattern, size)


def disguised_run(size: int) -> Search:
    """Weak hashes match in every window, so checking each of their matches is quadratic."""
    return with_copy(collisions.PLAIN * size, collisions.disguised_run(share(size, 50)), "end")


def mirror_words(size: int) -> Search:
    """Windows that hash like the pattern under each of mirrors.GROUPS."""
    pattern, decoys = mirrors.lookalikes()
    return ending_in_match(decoys, pattern[:size], size)


def anagram_windows(size: int) -> Search:
    """Every window has the pattern's letter counts and its ends, and differs from it only late.

    Of all the pattern's lengths, two thirds of the text makes the comparisons cost the most.
    """
    length = share(size, 67)
    mark = "baaac"
    text = strings.marked_run(size, {length * 99 // 100: mark})
    return text, strings.marked_run(length, {length * 15 // 16: mark[::-1]})


def late_swap(size: int) -> Search:
    """abab... and its first half with two late neighbours swapped: no letter is rare."""
    text = strings.repeated("ab", size)
    return with_copy(text, strings.swapped(text[:share(size, 50)], "late"), "end")


FAMILIES: dict[str, Callable[..., Search]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-text": random_text,
    "one-letter-repeated": prefix_of(lambda length: "a" * length),
    "fibonacci": prefix_of(strings.fibonacci),
    "zimin": prefix_of(strings.zimin),
    "thue-morse": prefix_of(strings.thue_morse),
    "periodic": periodic,
    "longer-pattern": longer_pattern,
    "long-fallback": long_fallback,
    "splices": splices,
    "near-misses": near_misses,
    "separators": separators,
    "hash-collisions": hash_collisions,
    "thue-morse-complement": thue_morse_complement,
    "disguised-run": disguised_run,
    "mirror-words": mirror_words,
    "anagram-windows": anagram_windows,
    "late-swap": late_swap,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(*FAMILIES[name](**arguments), sep="\n")
