"""Wrong answer: tries only the first shift that brings the right letter to the front.

That letter may occur again: "aab" becomes "aba" by a shift to its second a.
"""


def main() -> None:
    word, target = input(), input()
    shift = word.find(target[0])  # The mistake.
    print(shift if word[shift:] + word[:shift] == target else -1)


if __name__ == "__main__":
    main()
