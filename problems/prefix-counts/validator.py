"""Accepts one word of ASCII letters."""

import validation


def check(reader: validation.Reader, min_length: int, max_length: int) -> None:
    reader.word("word", validation.LETTERS, min_length, max_length)


if __name__ == "__main__":
    validation.run(check)
