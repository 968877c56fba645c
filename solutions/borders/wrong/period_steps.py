"""Wrong answer: assumes that each border is one period shorter than the last.

Those are all borders, but a short one may lie between the steps: "aabaa" has 1 as well as 2.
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
    longest = prefix_function(word)[-1]
    borders = range(longest, 0, longest - len(word))  # The mistake.
    print(len(borders))
    print(" ".join(map(str, borders)))


if __name__ == "__main__":
    main()
