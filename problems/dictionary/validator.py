"""Accepts a lowercase text, a count, and then that many lowercase patterns."""

import validation


def check(reader: validation.Reader, max_length: int, max_patterns: int,
          max_total_length: int) -> None:
    reader.word("text", validation.LOWERCASE, 1, max_length)
    too_long = f"the patterns have more than {max_total_length} letters in all"
    total_length = 0
    for _ in range(reader.number("count", 1, max_patterns)):
        total_length += len(reader.word("pattern", validation.LOWERCASE, 1, max_total_length))
        reader.require(total_length <= max_total_length, too_long)


if __name__ == "__main__":
    validation.run(check)
