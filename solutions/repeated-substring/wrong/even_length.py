"""Wrong answer: assumes that a repetition has an even length, as a tutorial claims.

"aaa" is "a" written three times.
"""

import sys


def prefix_function(word: str) -> list[int]:
    """lps[i] is the length of the longest proper prefix of word[:i + 1] that is also its suffix."""
    lps = [0] * len(word)
    length = 0
    for i in range(1, len(word)):
        while length > 0 and word[i] != word[length]:
            length = lps[length - 1]
        if word[i] == word[length]:
            length += 1
        lps[i] = length
    return lps


def is_repetition(word: str) -> bool:
    if len(word) % 2 == 1:  # The mistake.
        return False
    period = len(word) - prefix_function(word)[-1]
    return period < len(word) and len(word) % period == 0


def main() -> None:
    _count, *words = sys.stdin.read().split()
    print("\n".join("true" if is_repetition(word) else "false" for word in words))


if __name__ == "__main__":
    main()
