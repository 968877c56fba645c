"""Accepts a length, a number of letters, and a pattern that uses only those letters."""

import validation


def check(reader: validation.Reader, max_length: int, max_letters: int,
          max_pattern_length: int) -> None:
    reader.number("length", 1, max_length)
    alphabet = validation.LOWERCASE[:reader.number("number of letters", 1, max_letters)]
    pattern = reader.word("pattern", validation.LOWERCASE, 1, max_pattern_length)
    for column, letter in enumerate(pattern, start=1):
        cause = f"is {chr(letter)!r}, past the last letter {chr(alphabet[-1])!r}"
        reader.require(letter in alphabet, f"column {column} of the pattern {cause}")


if __name__ == "__main__":
    validation.run(check)
