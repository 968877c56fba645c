"""A word with a given table, by trying each letter at each position. Cost: O(n^3).

Which of the fitting letters is taken makes no difference later, so it never goes back.
"""

from string import ascii_lowercase
from typing import Optional


def longest_border(word: str) -> int:
    return next(length for length in reversed(range(len(word))) if word.endswith(word[:length]))


def word_with(lps: list[int]) -> Optional[str]:
    word = ""
    for wanted in lps:
        longer = (word + letter for letter in ascii_lowercase)
        word = next((each for each in longer if longest_border(each) == wanted), "")
        if not word:
            return None
    return word


def main() -> None:
    input()
    lps = [int(entry) for entry in input().split()]
    print(word_with(lps) or "-1")


if __name__ == "__main__":
    main()
