"""The shortest word that holds two copies.

Idea: where the copies overlap, the end of the first is the start of the second. So the overlap
is a border: a shorter prefix that is also a suffix. The longest border leaves the least to
append, and it is the last entry of the prefix function.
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
    word = input()
    overlap = prefix_function(word)[-1]
    print(word + word[overlap:])


if __name__ == "__main__":
    main()
