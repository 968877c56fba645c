"""The shortest palindrome that ends with a word.

Idea: the longest prefix that is a palindrome can be the middle, and only the rest needs a mirror
image in front. A prefix is a palindrome exactly if the reversed word ends with it. So it is the
longest border of word + "#" + reversed word. No border can reach across the "#".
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
    middle = prefix_function(word + "#" + word[::-1])[-1]
    print(word[middle:][::-1] + word)


if __name__ == "__main__":
    main()
