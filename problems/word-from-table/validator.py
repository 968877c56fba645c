"""Accepts a count, and then a line of that many numbers in which entry i is from 0 to i."""

import validation


def check(reader: validation.Reader, max_length: int) -> None:
    count = reader.number("count", 1, max_length)
    for at, entry in enumerate(reader.numbers("table", count, 0, count - 1)):
        if entry > at:
            reader.require(False, f"entry {at} of the table is {entry}, not from 0 to {at}")


if __name__ == "__main__":
    validation.run(check)
