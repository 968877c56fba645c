"""Inputs of a lowercase text of up to `size` letters, a count, and that many patterns.

The patterns keep within the problem's `max_patterns` and `max_total_length`. Most families give
them the same share of `max_total_length` as `size` is of `max_length`, so both sides grow.
"""

import itertools
import random
from collections.abc import Callable, Iterable, Iterator

import many_words
import options
import strings

Search = tuple[str, list[str]]

# Takes the text's length and the patterns' total, and returns a text and patterns to choose from.
Recipe = Callable[[int, int], tuple[str, Iterable[str]]]


def any_input(size: int, max_patterns: int, max_total_length: int,
              alphabet: str = strings.LOWERCASE) -> Search:
    """Every valid input up to `size` can come out."""
    text = strings.random_word(random.randint(1, size), alphabet)
    return text, many_words.any_input(min(size, max_total_length), max_patterns, alphabet)


def pieces(text: str, shortest: int, longest: int) -> Iterator[str]:
    """Random substrings, without end. Those that start late are cut short."""
    while True:
        start = random.randrange(len(text))
        yield text[start:start + random.randint(shortest, longest)]


def few_letters(size: int, max_patterns: int, max_total_length: int) -> Search:
    """A text over a few letters, and short pieces of it, some with the last letter changed."""
    text = strings.random_word(size, strings.few_of(strings.LOWERCASE))
    patterns = (strings.flawed(piece, random.choice(["none", "none", "last"]))
                for piece in pieces(text, 1, 8))
    return text, many_words.fitting(patterns, min(size, max_total_length), max_patterns)


def scaled(recipe: Recipe) -> Callable[..., Search]:
    """The family that takes as many of the recipe's patterns as the size allows, shuffled."""

    def family(size: int, max_length: int, max_patterns: int, max_total_length: int) -> Search:
        total = max(1, size * max_total_length // max_length)
        text, candidates = recipe(size, total)
        patterns = many_words.fitting(candidates, total, max_patterns)
        random.shuffle(patterns)
        return text, patterns

    return family


def random_letters(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """A text with no structure, and pieces of it. Most of them occur only once."""
    text = strings.random_word(length, strings.LOWERCASE)
    return text, pieces(text, 1, 60)


def staircase(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """a, aa, aaa, ...: as many different patterns as can end at one position, at every position."""
    return "a" * length, ("a" * count for count in itertools.count(1))


def duplicates(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """The greatest number of patterns, all of them a or aa."""
    return "a" * length, itertools.cycle(["a", "aa"])


def long_pattern(length: int, total: int) -> tuple[str, Iterable[str]]:
    """The longest chain of suffix links, with a pattern at each end."""
    return "a" * length, ["a", "a" * max(1, total - 1)]


def large_trie(length: int, total: int) -> tuple[str, Iterable[str]]:
    """Patterns that share few prefixes, and a text made of them, which visits every node."""
    patterns = [strings.random_word(min(50, total), strings.LOWERCASE)
                for _ in range(max(1, total // 50))]
    return "".join(random.choices(patterns, k=length // len(patterns[0]) + 1))[:length], patterns


def every_short_word(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """All words over a and b, shortest first, in a random text."""
    words = (word for n in itertools.count(1) for word in many_words.words_of_length(n, "ab"))
    return strings.random_word(length, "ab"), words


def pieces_of(word: Callable[[int], str]) -> Recipe:
    """The recipe that searches `word` for its own substrings, which overlap a lot."""

    def recipe(length: int, total: int) -> tuple[str, Iterable[str]]:
        text = word(length)
        return text, pieces(text, 1, max(1, min(total // 8, 2000)))

    return recipe


def thue_morse(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """Prefixes of doubling length. From 1024 on, they hash like their complements mod 2**64."""
    return strings.thue_morse(length), (strings.thue_morse(2**n) for n in itertools.count())


def birthday(length: int, _total: int) -> tuple[str, Iterable[str]]:
    """Random patterns of 8 letters in a random text, which break a 32-bit hash with any base.

    At full size there are 5 * 10**10 pairs of a pattern and a window, so a dozen or more collide.
    """
    patterns = (strings.random_word(8, strings.LOWERCASE) for _ in itertools.count())
    return strings.random_word(length, strings.LOWERCASE), patterns


FAMILIES: dict[str, Callable[..., Search]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-letters": scaled(random_letters),
    "staircase": scaled(staircase),
    "duplicates": scaled(duplicates),
    "long-pattern": scaled(long_pattern),
    "large-trie": scaled(large_trie),
    "every-short-word": scaled(every_short_word),
    "fibonacci": scaled(pieces_of(strings.fibonacci)),
    "zimin": scaled(pieces_of(strings.zimin)),
    "thue-morse": scaled(thue_morse),
    "birthday": scaled(birthday),
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    first_line, lines = FAMILIES[name](**arguments)
    print(first_line, len(lines), "\n".join(lines), sep="\n")
