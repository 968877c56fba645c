"""Is a word a shorter word repeated?

Idea: a word of n letters whose longest border has b letters agrees with itself when shifted by
n - b, and by no less. It is a repetition exactly when this period is below n and divides n.
No other period need be tried: one of at most n / 2 is always a multiple of the least.
Cost: O(n) time for each word.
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
    period = len(word) - prefix_function(word)[-1]
    return period < len(word) and len(word) % period == 0


def main() -> None:
    _count, *words = sys.stdin.read().split()
    print("\n".join("true" if is_repetition(word) else "false" for word in words))


if __name__ == "__main__":
    main()
