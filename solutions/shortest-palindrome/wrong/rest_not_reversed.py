"""Wrong answer: copies the letters after the palindromic prefix to the front without mirroring.

It turns "abc" into "bcabc".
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
    middle = prefix_function(word + "#" + word[::-1])[-1]
    print(word[middle:] + word)  # The mistake.


if __name__ == "__main__":
    main()
