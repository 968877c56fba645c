"""Wrong answer: writes b for every 0 after the first, although b may continue a border.

The table 0 0 1 0 needs a third letter, as in "abac", and this prints -1.
"""

from typing import Optional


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


def word_with(lps: list[int]) -> Optional[str]:
    letters = ["a"]
    for i in range(1, len(lps)):
        if lps[i] > 0:
            letters.append(letters[lps[i] - 1])
        else:
            letters.append("b")  # The mistake.
    word = "".join(letters)
    return word if prefix_function(word) == lps else None


def main() -> None:
    input()
    lps = [int(entry) for entry in input().split()]
    print(word_with(lps) or "-1")


if __name__ == "__main__":
    main()
