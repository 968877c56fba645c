"""Wrong answer: sees that the wanted border can go on, but not that a longer one goes on too.

For the table 0 1 1 it prints "aaa", which has the table 0 1 2.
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
        elif border + 1 == wanted:  # The mistake.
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
