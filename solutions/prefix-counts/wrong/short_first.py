"""Wrong answer: goes from short prefixes to long, and so passes a count on before it is complete.

In "aaa", "aa" gives its count to "a" before it has that of "aaa".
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
    word = input()
    lps = prefix_function(word)
    counts = [1] * (len(word) + 1)  # By the length of the prefix.
    for length in range(1, len(word) + 1):  # The mistake.
        counts[lps[length - 1]] += counts[length]
    print(" ".join(map(str, counts[1:])))


if __name__ == "__main__":
    main()
