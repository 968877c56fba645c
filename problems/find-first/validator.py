"""Accepts a text and a pattern, a line each."""

import validation


def check(reader: validation.Reader, min_length: int, max_length: int) -> None:
    reader.phrase("text", min_length, max_length)
    reader.phrase("pattern", min_length, max_length)


if __name__ == "__main__":
    validation.run(check)
