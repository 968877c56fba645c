"""Exits with 0 if the input is valid. The constraints come from problem.json."""

import validation


def check(reader: validation.Reader, max_length: int) -> None:
    reader.word("word", validation.LOWERCASE, 1, max_length)


if __name__ == "__main__":
    validation.run(check)
