"""Wrong answer: finds the overlap in lower case, so it takes "aA" to have a border."""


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
    overlap = prefix_function(word.lower())[-1]  # The mistake.
    print(word + word[overlap:])


if __name__ == "__main__":
    main()
