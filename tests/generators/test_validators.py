"""Validators accept the edges of each format, and name the line and cause of each fault."""

import os
import subprocess
import sys

import pytest

import kit

FULL = b"a" * 10**6

VALID = [
    ("find-first", b"\n\n"),
    ("find-first", b"a\n\n"),
    ("find-first", b"\na\n"),
    ("find-all", b"!  ~\n#\n"),
    ("find-all", b"a\nlonger\n"),
    ("find-all", FULL + b"\n" + FULL + b"\n"),
    ("prefix-function", b"azAZ\n"),
    ("prefix-function", FULL + b"\n"),
    ("two-copies", b"x\n"),
    ("repeated-substring", b"1\n" + FULL + b"\n"),
    ("repeated-substring", b"100000\n" + b"abcdefghij\n" * 10**5),
]

BAD_SEARCHES = [
    (b"", "line 1: the text is missing"),
    (b"a\n", "line 2: the pattern is missing"),
    (b"a\na", "line 2: the line does not end with a newline"),
    (b"a\na\n\n", "line 3: the input should have ended"),
    (b"a\r\na\r\n", "line 1: column 2 of the text is a carriage return"),
    (b"a\tb\na\n", "line 1: column 2 of the text is byte 0x09"),
    (b"a\n\x00\n", "line 2: column 1 of the pattern is byte 0x00"),
    (b"a\n\x7f\n", "line 2: column 1 of the pattern is byte 0x7f"),
    (b"a\n\xff\n", "line 2: column 1 of the pattern is byte 0xff"),
    (b" a\na\n", "line 1: the text begins with a space"),
    (b"a\na \n", "line 2: the pattern ends with a space"),
    (FULL + b"a\na\n", "line 1: the text is longer than 1000000"),
    (b"a\n" + FULL * 2 + b"\n", "line 2: the pattern is longer than 1000000"),
]

BAD_WORDS = [
    (b"", "line 1: the word is missing"),
    (b"\n", "line 1: the word has length 0"),
    (b"a", "line 1: the line does not end with a newline"),
    (b"a\nb\n", "line 2: the input should have ended"),
    (b"a b\n", "line 1: column 2 of the word is ' ', not an ASCII letter"),
    (b"a_\n", "line 1: column 2 of the word is '_'"),
    (FULL + b"\r\n", "line 1: column 1000001 of the word is a carriage return"),
    (FULL + b"a\n", "line 1: the word is longer than 1000000"),
]

BAD_LISTS = [
    (b"", "line 1: the count is missing"),
    (b"\na\n", "line 1: the count has length 0"),
    (b"0\n", "line 1: the count is 0, not from 1 to 100000"),
    (b"100001\n", "line 1: the count is 100001"),
    (b"01\na\n", "line 1: the count has a leading 0"),
    (b"+1\na\n", "line 1: column 1 of the count is '+', not a digit"),
    (b"1 \na\n", "line 1: column 2 of the count is ' '"),
    (b"9" * 5000 + b"\n", "line 1: the count is longer than"),
    (b"2\na\n", "line 3: the word is missing"),
    (b"2\n\na\n", "line 2: the word has length 0"),
    (b"1\na\nb\n", "line 3: the input should have ended"),
    (b"1\na", "line 2: the line does not end with a newline"),
    (b"1\nA\n", "line 2: column 1 of the word is 'A', not a lowercase letter"),
    (b"2\n" + FULL + b"\na\n", "line 3: the words have more than 1000000 letters in all"),
]

INVALID = [
    *((name, *fault) for name in ("find-first", "find-all") for fault in BAD_SEARCHES),
    *((name, *fault) for name in ("prefix-function", "two-copies") for fault in BAD_WORDS),
    *(("repeated-substring", *fault) for fault in BAD_LISTS),
    ("find-all", b"\na\n", "line 1: the text has length 0"),
    ("find-all", b"a\n\n", "line 2: the pattern has length 0"),
]


def short_id(value):
    return value[:20]


@pytest.mark.parametrize("name, data", VALID, ids=short_id)
def test_accepts_edge_cases(name, data):
    assert kit.Problem(name).objection(data) is None


@pytest.mark.parametrize("name, data, reason", INVALID, ids=short_id)
def test_rejects_with_line_and_cause(name, data, reason):
    assert kit.Problem(name).objection(data).startswith(reason)


@pytest.mark.parametrize("problem", kit.ALL, ids=lambda problem: problem.name)
def test_accepts_samples_and_literal_cases(problem):
    samples = [path.read_bytes() for path in problem.folder.glob("samples/*.in")]
    literals = [case["input"].encode() for case in problem.config["cases"] if "input" in case]
    assert samples
    for data in samples + literals:
        assert problem.objection(data) is None, data


def test_a_rejection_is_status_1_and_one_line():
    script = kit.PROBLEMS / "two-copies" / "validator.py"
    result = subprocess.run(
        [sys.executable, "-B", script, "min_length=1", "max_length=3"],
        input="abcd\n", capture_output=True, text=True,
        env=os.environ | {"PYTHONPATH": str(kit.PROBLEMS.parent / "generators")})
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr == "line 1: the word is longer than 3 characters\n"
