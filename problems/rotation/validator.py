"""Accepts two words of lowercase letters that have the same length."""

import validation


def check(reader: validation.Reader, min_length: int, max_length: int) -> None:
    word = reader.word("word", validation.LOWERCASE, min_length, max_length)
    target = reader.word("target", validation.LOWERCASE, min_length, max_length)
    reader.require(len(target) == len(word),
                   f"the target has length {len(target)}, but the word has length {len(word)}")


if __name__ == "__main__":
    validation.run(check)
