"""Wrong answer: assumes that a border is at most half of the word.

The prefix and the suffix may overlap each other too: "aaa" has the border "aa".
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
    overlap = lps[-1]
    while overlap > len(word) // 2:  # The mistake.
        overlap = lps[overlap - 1]
    print(word + word[overlap:])


if __name__ == "__main__":
    main()
