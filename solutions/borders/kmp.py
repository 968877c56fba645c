"""Every border of a word.

Idea: a shorter border is a prefix and a suffix of the longest one too, so it is a border of that
border. The prefix function gives the longest border of any prefix. Start at the whole word and
apply it again and again: that visits every border, longest first.
Cost: O(n) time.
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
    borders = []
    length = lps[-1]
    while length > 0:
        borders.append(length)
        length = lps[length - 1]
    print(len(borders))
    print(" ".join(map(str, borders)))


if __name__ == "__main__":
    main()
