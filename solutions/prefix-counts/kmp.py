"""How often each prefix occurs.

Idea: a prefix occurs once at the start. Any later occurrence ends where a longer prefix ends, as
one of its borders. So give each prefix a count of 1, and add its count to that of its longest
border. Going from long to short, each count is complete before it is passed on.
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
    lps = prefix_function(word)
    counts = [1] * (len(word) + 1)  # By the length of the prefix.
    for length in range(len(word), 0, -1):
        counts[lps[length - 1]] += counts[length]
    print(" ".join(map(str, counts[1:])))


if __name__ == "__main__":
    main()
