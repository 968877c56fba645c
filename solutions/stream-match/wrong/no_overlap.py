"""Wrong answer: starts from nothing after an occurrence, so it finds "aa" once in "aaa"."""

import sys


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
    pattern = input()
    lps = prefix_function(pattern)
    full = len(pattern)
    count = length = 0
    while block := sys.stdin.read(65536):
        for letter in block:
            while length > 0 and letter != pattern[length]:
                length = lps[length - 1]
            if letter == pattern[length]:
                length += 1
                if length == full:
                    count += 1
                    length = 0  # The mistake.
    print(count)


if __name__ == "__main__":
    main()
