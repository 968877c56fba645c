"""Words that have the same polynomial hash as their own reverse, each under many hashes at once.

Such a word and its reverse are a collision whichever end gets the highest power. They also have
the same letter counts, and the same first and last letter. A word takes too long to find while a
case is made, so mirror_words.py keeps those that scripts/find_mirror_words.py has found.

Two moduli together can pass, and so can a 61-bit modulus, or a base that is random or not listed.
"""

import collisions
import mirror_words
import strings

MORE_BASES = (13, 17, 19, 23, 28, 30, 32, 43, 47, 52, 59, 61, 67, 71, 91, 100, 103, 107, 139, 151,
              199, 211, 251, 331, 997, 1009, 2333, 9973, 23333, 31337, 65537, 19260817)
COMMON_BASES = (31, 37, 53, 131, 137, 257, 911, 13331)
MORE_MODULI = (10**9 + 21, 10**9 + 33, 10**9 + 87, 10**9 + 123, 999999937, 1004535809)
HASHES = [*collisions.HASHES,
          *((base, modulus) for modulus in collisions.MODULI[:4] for base in MORE_BASES),
          *((base, modulus) for modulus in MORE_MODULI for base in COMMON_BASES)]

# WORDS[i] collides under each of GROUPS[i]. Mod 2**64, a polynomial that is 0 at the first 34 odd
# numbers is 0 at all of them, so the first word collides under every odd base.
GROUPS = [[(base, 2**64) for base in range(1, 68, 2)],
          *(HASHES[start:start + 16] for start in range(0, len(HASHES), 16))]
WORDS = ["".join(paragraph.split()) for paragraph in mirror_words.TEXT.split("\n\n")]

SLOT = 256  # A little longer than a word.


def lookalikes() -> tuple[str, str]:
    """A word that holds all of WORDS, and a text of copies that each have one of them reversed.

    A binary search for a common prefix is fooled too. No word lies across a multiple of SLOT, and
    the second half of each copy is unchanged.
    """
    lead = strings.repeated(strings.LOWERCASE, SLOT)
    whole = lead + "".join(word.center(SLOT, "z") for word in WORDS)
    whole += "z" * len(whole)
    return whole, "".join(whole.replace(word, word[::-1]) for word in WORDS)


def false_borders(words: list[str]) -> str:
    """For each of `words`, a prefix and a suffix that differ only in which way round it stands.

    Each word doubles the length. The filling keeps it clear of a binary search's first step.
    """
    prefix = suffix = ""
    for word in words:
        rest = "y" * SLOT + suffix
        prefix, suffix = prefix + word + rest, prefix + word[::-1] + rest
    return prefix + suffix


def false_palindromes(words: list[str]) -> str:
    """For each of `words`, a prefix that is a palindrome but for that word twice in its middle.

    The prefix hashes like its reverse, and its first half like the reverse of its second half.
    Each word doubles the length.
    """
    prefix = ""
    for word in words:
        prefix += word + word + prefix[::-1]
    return prefix
