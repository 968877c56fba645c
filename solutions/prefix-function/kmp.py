"""The prefix function and the next table.

Idea: a border is a shorter prefix that is also a suffix. Take the last letter off a border of
s[0..i], and a border of s[0..i-1] is left. So try those, longest first, until one goes on with
s[i]. The next to try is always the longest border of the last, which is already in the table.
Cost: O(n) time. A letter adds at most 1 to the length, and a fallback takes 1 or more.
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
    for table in (lps, [-1] + lps[:-1]):
        print(" ".join(map(str, table)))


if __name__ == "__main__":
    main()
