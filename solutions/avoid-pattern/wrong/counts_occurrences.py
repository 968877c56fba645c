"""Wrong answer: takes away one word for each position of the pattern and each way to fill the rest.

A word with two occurrences is taken away twice, as "aa" is for the pattern "a".
"""

MODULUS = 10**9 + 7


def main() -> None:
    length, letters, pattern = int(input()), int(input()), input()
    free = length - len(pattern)
    containing = (free + 1) * letters**free if free >= 0 else 0  # The mistake.
    print((letters**length - containing) % MODULUS)


if __name__ == "__main__":
    main()
