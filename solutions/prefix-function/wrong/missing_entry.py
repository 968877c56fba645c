"""Wrong answer: writes -1 over lps[0] instead of before it, so next is one entry short.

This is how a tutorial comes to give -1 0 1 2 3 for "ababac".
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
    print(*lps)
    print(-1, *lps[1:-1])  # The mistake.


if __name__ == "__main__":
    main()
