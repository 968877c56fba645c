"""Delete the first occurrence of a pattern until none is left.

Idea: keep the surviving letters on a stack, and with each the length of the match that ends
there. When a match is complete, pop it. The length now on top is what the search knew before
that occurrence began, so it can go on as if those letters had never been there.
Cost: O(n + m) time.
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
    text = input()
    pattern = input()
    lps = prefix_function(pattern)

    kept = []
    lengths = [0]  # lengths[k] is the match after k letters of `kept`.
    for letter in text:
        length = lengths[-1]
        while length > 0 and letter != pattern[length]:
            length = lps[length - 1]
        if letter == pattern[length]:
            length += 1
        kept.append(letter)
        lengths.append(length)
        if length == len(pattern):
            del kept[-length:]
            del lengths[-length:]
    print("".join(kept))


if __name__ == "__main__":
    main()
