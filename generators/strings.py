"""Words with a known structure. A function that takes a `length` returns that many letters."""

import random

LOWERCASE = "abcdefghijklmnopqrstuvwxyz"
LETTERS = LOWERCASE + LOWERCASE.upper()
PRINTABLE = "".join(map(chr, range(ord(" "), ord("~") + 1)))

# Where a flaw can go, in sixteenths of the way along. A flaw that is early or late gets past a
# solution that looks at the first, middle and last letters before it compares the rest.
PLACES = {"first": 0, "early": 1, "middle": 8, "late": 15, "last": 16}


def few_of(alphabet: str) -> str:
    """Two or three of its letters, at times one of them in both cases."""
    letters = random.sample(alphabet, random.randint(2, 3))
    twin = letters[0].swapcase()
    if twin in alphabet and twin not in letters and random.randrange(4) == 0:
        letters[1] = twin
    return "".join(letters)


def random_word(length: int, alphabet: str) -> str:
    return "".join(random.choices(alphabet, k=length))


def repeated(unit: str, length: int) -> str:
    """`unit` over and over, with the last copy cut short if need be."""
    return (unit * (length // len(unit) + 1))[:length]


def primitive(length: int, alphabet: str) -> str:
    """A random word that is not a shorter one repeated. `alphabet` has two letters or more."""
    word = random_word(length, alphabet)
    if (word + word).find(word, 1) < length:
        # A repetition with one letter changed is never a repetition.
        return word[:-1] + alphabet.replace(word[-1], "")[0]
    return word


def flawed(word: str, place: str) -> str:
    """`word` with the letter at `place` changed to b, or from b to a. "none" changes nothing."""
    if place == "none" or not word:
        return word
    at = (len(word) - 1) * PLACES[place] // 16
    return word[:at] + ("a" if word[at] == "b" else "b") + word[at + 1:]


def swapped(word: str, place: str) -> str:
    """`word` with the letter at `place` and the next one exchanged, which keeps letter counts."""
    at = (len(word) - 1) * PLACES[place] // 16
    return word[:at] + word[at:at + 2][::-1] + word[at + 2:]


def marked_run(length: int, marks: dict[int, str]) -> str:
    """A run of a's with each mark written at its position, as far as it fits."""
    word = "a" * length
    for at, mark in marks.items():
        word = word[:at] + mark + word[at + len(mark):]
    return word[:length]


def fibonacci(length: int) -> str:
    """abaababaabaab...: full of overlapping repeats, and yet never periodic."""
    shorter, word = "a", "ab"
    while len(word) < length:
        shorter, word = word, word + shorter
    return word[:length]


def zimin(length: int) -> str:
    """abacabadabacaba...: each border of a prefix goes on with a different letter."""
    word = ""
    for letter in LOWERCASE[:length.bit_length()]:
        word += letter + word
    return word[:length]


def complement(word: str) -> str:
    """`word` with a and b swapped."""
    return word.translate(str.maketrans("ab", "ba"))


def thue_morse(length: int) -> str:
    """abbabaabbaababba...

    If `length` is a multiple of 1024, the word and its complement have the same polynomial hash
    mod 2**64 for every odd base.
    """
    word = "a"
    while len(word) < length:
        word += complement(word)
    return word[:length]


def nested_borders(length: int, alphabet: str) -> str:
    """A random word that grows by copying its own prefixes, so it has borders at every scale."""
    word = random.choice(alphabet)
    while len(word) < length:
        word += random.choice(alphabet) + word[:random.randint(len(word) // 2, len(word))]
    return word[:length]


def long_fallback(length: int) -> str:
    """aabaab...aabaaa: the last a falls back past every aab, and stops at a border of 2.

    Up to two more letters a make up the length, and keep that border.
    """
    return ("aab" * (length // 3 - 1)).ljust(length, "a")


def power_of_two_within(limit: int) -> int:
    """The greatest power of two that is at most `limit`, or 1."""
    return 1 << max(limit.bit_length() - 1, 0)
