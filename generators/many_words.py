"""Inputs of a count and then that many lowercase words, with up to `size` letters in all.

The option `flaw` says where one letter of a word is changed: "none", or one of strings.PLACES.
`max_words` is the problem's limit on the count.
"""

import itertools
import random
from collections.abc import Callable, Iterable, Iterator

import collisions
import mirrors
import options
import strings


def fitting(words: Iterable[str], size: int, max_words: int) -> list[str]:
    """The leading words that fit the limits. If none does, the first is cut to fit."""
    taken: list[str] = []
    for word in itertools.islice(words, max_words):
        if len(word) > size:
            return taken or [word[:size]]
        taken.append(word)
        size -= len(word)
    return taken


def words_of_length(length: int, alphabet: str) -> Iterator[str]:
    return map("".join, itertools.product(alphabet, repeat=length))


def any_input(size: int, max_words: int, alphabet: str = strings.LOWERCASE) -> list[str]:
    """Every valid input up to `size` can come out."""
    words = []
    for words_after in reversed(range(random.randint(1, min(size, max_words)))):
        words.append(strings.random_word(random.randint(1, size - words_after), alphabet))
        size -= len(words[-1])
    return words


def few_letters(size: int, max_words: int) -> list[str]:
    return any_input(size, min(max_words, 3), strings.few_of(strings.LOWERCASE))


def every_short_word(size: int, max_words: int, alphabet: str = "ab") -> list[str]:
    """All words over `alphabet`, shortest first."""
    words = (word for length in itertools.count(1) for word in words_of_length(length, alphabet))
    return fitting(words, size, max_words)


def every_pair_of_letters(size: int, max_words: int) -> list[str]:
    """Short shapes in all letters, for solutions that merge two or use one as a separator."""
    shapes = ("xx", "xy", "xyx", "xxx", "xyxy", "xxyx", "xyxx", "xyxyx", "xyxxyx")
    words = (shape.translate(str.maketrans("xy", x + y))
             for x, y in itertools.permutations(strings.LOWERCASE, 2) for shape in shapes)
    return fitting(words, size, max_words)


def every_repeat_count(size: int, max_words: int, period: int = 2) -> list[str]:
    """A unit written 1, 2, 3, ... times: exactly, with a flaw, and with a letter left over."""

    def words() -> Iterator[str]:
        for repeats in itertools.count(1):
            word = strings.primitive(period, "abc") * repeats
            yield from (word, strings.flawed(word, random.choice(list(strings.PLACES))),
                        word + word[0])

    return fitting(words(), size, max_words)


def every_flaw(size: int, max_words: int, period: int = 5, repeats: int = 6) -> list[str]:
    """A repetition, and then the same with each letter changed in turn."""
    word = strings.primitive(period, "abc") * repeats
    flawed = (word[:at] + "z" + word[at + 1:] for at in range(len(word)))
    return fitting(itertools.chain([word], flawed), size, max_words)


def short_repetitions(size: int, max_words: int, longest: int = 10, alphabet: str = "ab",
                      lead_percent: int = 0) -> list[str]:
    """Many short periodic words, after a long one that takes `lead_percent` of the size.

    The long one fills any table that a solution keeps between words.
    """

    def words() -> Iterator[str]:
        if lead := size * lead_percent // 100:
            yield "a" * lead
        while True:
            length = random.randint(longest // 2 + 1, longest)
            unit = strings.random_word(random.randint(1, length // 2 + 1), alphabet)
            yield strings.repeated(unit, length)

    return fitting(words(), size, max_words)


def one_letter_repeated(size: int, flaw: str = "none") -> list[str]:
    return [strings.flawed("a" * size, flaw)]


def late_block(size: int, length: int = 720) -> list[str]:
    """A run with a block of b's. If `length` divides `size`, the letter counts fit a repetition."""
    return [strings.marked_run(size, {size * 15 // 16: "b" * length})]


def repetition(size: int, repeats: int = 2, alphabet: str = strings.LOWERCASE,
               flaw: str = "none") -> list[str]:
    """The longest random unit that fits `repeats` times, written that often."""
    repeats = min(repeats, size)
    return [strings.flawed(strings.primitive(size // repeats, alphabet) * repeats, flaw)]


def periodic(size: int, period: int = 2, alphabet: str = "ab", flaw: str = "none") -> list[str]:
    """One word of full size, whose period need not divide its length."""
    unit = strings.primitive(min(period, size), alphabet)
    return [strings.flawed(strings.repeated(unit, size), flaw)]


def prefixes_of(word: Callable[[int], str]) -> Callable[..., list[str]]:
    """The family of word(1), word(2) and so on, each alone and written twice."""

    def family(size: int, max_words: int) -> list[str]:
        words = (word(length) * repeats for length in itertools.count(1) for repeats in (1, 2))
        return fitting(words, size, max_words)

    return family


def square_of(word: Callable[[int], str]) -> Callable[..., list[str]]:
    """The family of one long word written twice."""

    def family(size: int, flaw: str = "none") -> list[str]:
        return [strings.flawed(word(max(1, size // 2)) * min(2, size), flaw)]

    return family


def hash_collisions(size: int, max_words: int) -> list[str]:
    """Words whose halves hash alike under popular bases and moduli."""
    blocks = collisions.blocks(max(1, size // (2 * collisions.BLOCK)))
    return fitting((block + collisions.PLAIN * len(block) for block in blocks), size, max_words)


def thue_morse(size: int, max_words: int) -> list[str]:
    """Words of doubling length. From 2048 letters on, their halves hash alike mod 2**64."""
    return fitting((strings.thue_morse(2**power) for power in itertools.count()), size, max_words)


def mirror_words(size: int, max_words: int) -> list[str]:
    """Words whose halves hash alike under each of mirrors.GROUPS."""
    return fitting((word + word[::-1] for word in mirrors.WORDS), size, max_words)


FAMILIES: dict[str, Callable[..., list[str]]] = {
    "random": any_input,
    "few-letters": few_letters,
    "every-short-word": every_short_word,
    "every-pair-of-letters": every_pair_of_letters,
    "every-repeat-count": every_repeat_count,
    "every-flaw": every_flaw,
    "short-repetitions": short_repetitions,
    "one-letter-repeated": one_letter_repeated,
    "late-block": late_block,
    "repetition": repetition,
    "periodic": periodic,
    "fibonacci-prefixes": prefixes_of(strings.fibonacci),
    "zimin-prefixes": prefixes_of(strings.zimin),
    "fibonacci-square": square_of(strings.fibonacci),
    "zimin-square": square_of(strings.zimin),
    "hash-collisions": hash_collisions,
    "thue-morse": thue_morse,
    "mirror-words": mirror_words,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    lines = FAMILIES[name](**arguments)
    print(len(lines), "\n".join(lines), sep="\n")
