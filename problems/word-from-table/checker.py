"""Accepts any lowercase word that has the table, or -1 if the answer is -1.

    checker.py INPUT OUTPUT ANSWER

It prints its reason to stderr, and exits as testlib's checkers do. The output may be any bytes.
"""

import re
import sys
from typing import Optional

ACCEPTED = 0
WRONG_ANSWER = 1
WRONG_FORM = 2
JUDGE_FAULT = 3

NO_WORD = b"-1"
BLOCK = 1 << 20
SHOWN = 24


class Malformed(ValueError):
    """A file holds neither -1 nor a lowercase word of the right length."""


def quoted(data: bytes) -> str:
    """The start of `data`, escaped so that it is safe to show in a terminal."""
    return repr(data[:SHOWN])[1:] + ("..." if len(data) > SHOWN else "")


def first_tokens(path: str, longest: int) -> list[bytes]:
    """Up to two tokens. Reading stops at a second, or at a first that is over `longest` bytes."""
    text = b""
    with open(path, "rb") as file:
        while block := file.read(BLOCK):
            tokens = (text + block).split(maxsplit=2)[:2]
            if len(tokens) > 1 or any(len(token) > longest for token in tokens):
                return tokens
            text = b"".join(tokens) + (b" " if block[-1:].isspace() else b"")
    return text.split()


def read_reply(path: str, length: int) -> bytes:
    """Returns NO_WORD, or a lowercase word of this length."""
    tokens = first_tokens(path, max(length, SHOWN))
    if not tokens:
        raise Malformed("expected a word or -1, got nothing")
    word = tokens[0]
    if word != NO_WORD and (stray := re.search(rb"[^a-z]", word)):
        raise Malformed(f"expected a lowercase word or -1, got {quoted(word)}, "
                        f"with {quoted(stray.group())} at position {stray.start()}")
    if len(tokens) > 1:
        raise Malformed(f"expected nothing after {quoted(word)}, got {quoted(tokens[1])}")
    if word != NO_WORD and len(word) != length:
        got = "a longer one" if len(word) > length else f"one of length {len(word)}"
        raise Malformed(f"expected a word of length {length} or -1, got {got}: {quoted(word)}")
    return word


def difference(word: bytes, table: list[int]) -> Optional[str]:
    """Says where the word's prefix function first departs from the table, if it does."""
    length = 0
    for i in range(1, len(word)):
        letter = word[i]
        while length > 0 and letter != word[length]:
            length = table[length - 1]  # The table has matched the word this far.
        if letter == word[length]:
            length += 1
        if length != table[i]:
            return f"{quoted(word)} has lps[{i}] = {length}, but the table says {table[i]}"
    return None


def judge(input_path: str, output_path: str, answer_path: str) -> tuple[int, str]:
    with open(input_path, "rb") as file:
        _, *table = map(int, file.read().split())
    answer = read_reply(answer_path, len(table))
    try:
        word = read_reply(output_path, len(table))
    except Malformed as fault:
        return WRONG_FORM, str(fault)

    if word == NO_WORD:
        if answer == NO_WORD:
            return ACCEPTED, "no word has this table"
        if reason := difference(answer, table):
            return JUDGE_FAULT, f"the answer is wrong: {reason}"
        return WRONG_ANSWER, f"got -1, but {quoted(answer)} has this table"
    if reason := difference(word, table):
        return WRONG_ANSWER, f"expected -1: {reason}" if answer == NO_WORD else reason
    if answer == NO_WORD:
        return JUDGE_FAULT, f"the answer is -1, but {quoted(word)} has this table"
    return ACCEPTED, "the word has this table"


def main() -> None:
    if len(sys.argv) != 4:
        status, reason = JUDGE_FAULT, "usage: checker.py INPUT OUTPUT ANSWER"
    else:
        try:
            status, reason = judge(*sys.argv[1:])
        except (OSError, ValueError) as error:
            # Left uncaught, it would exit with 1, which blames the contestant.
            status, reason = JUDGE_FAULT, f"the judge's files are unusable: {error}"
    print(reason, file=sys.stderr)
    sys.exit(status)


if __name__ == "__main__":
    main()
