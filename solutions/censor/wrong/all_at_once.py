"""Wrong answer: deletes every occurrence in each round, and not only the first.

A deletion can make an earlier occurrence, which takes letters from the next one. Deleting "aba"
from "aabababa" leaves "ba", and this leaves "ab".
"""


def main() -> None:
    text = input()
    pattern = input()
    while pattern in text:
        text = text.replace(pattern, "")  # The mistake.
    print(text)


if __name__ == "__main__":
    main()
