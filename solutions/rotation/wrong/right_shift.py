"""Wrong answer: doubles the target and not the word, which gives the least shift to the right.

"aab" becomes "aba" by a left shift of 1, and this prints 2.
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


def find_first(text: str, pattern: str) -> int:
    """The position of the first occurrence, or -1."""
    lps = prefix_function(pattern)
    length = 0
    for i, letter in enumerate(text):
        while length > 0 and letter != pattern[length]:
            length = lps[length - 1]
        if letter == pattern[length]:
            length += 1
        if length == len(pattern):
            return i + 1 - length
    return -1


def main() -> None:
    word, target = input(), input()
    print(find_first(target + target, word))  # The mistake.


if __name__ == "__main__":
    main()
