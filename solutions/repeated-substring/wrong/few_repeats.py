"""Wrong answer: tries only 2, 3, 5 and 7 copies.

Prime counts are enough, but it takes every prime that divides the length: think of 11 letters a.
"""

import sys


def is_repetition(word: str) -> bool:
    counts = (2, 3, 5, 7)  # The mistake.
    return any(word[:len(word) // count] * count == word for count in counts)


def main() -> None:
    _count, *words = sys.stdin.read().split()
    print("\n".join("true" if is_repetition(word) else "false" for word in words))


if __name__ == "__main__":
    main()
