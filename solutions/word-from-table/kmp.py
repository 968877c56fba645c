"""A word with a given prefix function.

Idea: add one letter at a time, and walk the borders so far from the longest down, as KMP does.
A border that would grow past lps[i] must not go on, so the letter after it is banned. If lps[i]
is 0, any other letter will do. If not, the walk must stop at a border of lps[i] - 1, and the
letter after that one is forced.
Cost: O(n) time. A word of n letters needs at most log2(n) + 1 different ones.
"""

from string import ascii_lowercase
from typing import Optional


def word_with(lps: list[int]) -> Optional[str]:
    word: list[str] = []
    longest = [-1] + lps  # longest[k] is the longest border of the first k letters.
    for i, wanted in enumerate(lps):
        banned = set()
        border = longest[i]
        while border >= wanted:
            banned.add(word[border])
            border = longest[border]

        if wanted == 0:
            word.append(next(letter for letter in ascii_lowercase if letter not in banned))
        elif border + 1 == wanted and word[border] not in banned:
            word.append(word[border])
        else:
            return None
    return "".join(word)


def main() -> None:
    input()
    lps = [int(entry) for entry in input().split()]
    print(word_with(lps) or "-1")


if __name__ == "__main__":
    main()
