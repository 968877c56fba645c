"""Accepts a count, and then that many lowercase words."""

import validation


def check(reader: validation.Reader, max_words: int, max_total_length: int) -> None:
    too_long = f"the words have more than {max_total_length} letters in all"
    total_length = 0
    for _ in range(reader.number("count", 1, max_words)):
        total_length += len(reader.word("word", validation.LOWERCASE, 1, max_total_length))
        reader.require(total_length <= max_total_length, too_long)


if __name__ == "__main__":
    validation.run(check)
