"""Find the first occurrence, with Knuth-Morris-Pratt.

Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
the current character. After a mismatch, fall back to that prefix's longest border (a shorter
prefix that is also its suffix) instead of starting again. Stop when the prefix is the pattern.
Cost: O(n + m) time. A character adds at most 1 to the length, and a fallback takes 1 or more.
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
    if not pattern:
        return 0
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
    text, pattern = input(), input()
    print(find_first(text, pattern))


if __name__ == "__main__":
    main()
