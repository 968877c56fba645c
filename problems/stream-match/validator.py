"""Accepts a pattern and then a text, both of lowercase letters."""

import validation


def check(reader: validation.Reader, max_pattern_length: int, max_text_length: int) -> None:
    reader.word("pattern", validation.LOWERCASE, 1, max_pattern_length)
    reader.word("text", validation.LOWERCASE, 1, max_text_length)


if __name__ == "__main__":
    validation.run(check)
