"""Accepts a text and then a pattern, both of lowercase letters."""

import validation


def check(reader: validation.Reader, max_length: int) -> None:
    reader.word("text", validation.LOWERCASE, 1, max_length)
    reader.word("pattern", validation.LOWERCASE, 1, max_length)


if __name__ == "__main__":
    validation.run(check)
