"""Wrong answer: takes every value in the table for a border of the whole word.

An entry is a border of its own prefix only: the table of "aab" holds 1, and "aab" has no border.
"""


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


def main() -> None:
    lps = prefix_function(input())
    borders = sorted(set(lps) - {0}, reverse=True)  # The mistake.
    print(len(borders))
    print(" ".join(map(str, borders)))


if __name__ == "__main__":
    main()
