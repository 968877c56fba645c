"""The checker of word-from-table, and the promises of its statement."""

import io
import random
import runpy
import subprocess
import sys

import pytest

import border_table
import collisions
import kit
import strings
from test_strings import polynomial_hash

PROBLEM = kit.Problem("word-from-table")
LONGEST = PROBLEM.config["constraints"]["max_length"]
CHECKER = PROBLEM.folder / PROBLEM.config["checker"]
BLOCK = runpy.run_path(str(CHECKER))["BLOCK"]
SOLUTIONS = PROBLEM.folder / PROBLEM.config["solutions"]["folder"]

ACCEPTED, WRONG_ANSWER, WRONG_FORM, JUDGE_FAULT = range(4)


def table_by_definition(word):
    return tuple(max(k for k in range(end) if word[:end].endswith(word[:k]))
                 for end in range(1, len(word) + 1))


def every_word(length):
    """Every word over any alphabet, up to a renaming of its letters."""
    words = [""]
    for _ in range(length):
        words = [word + letter for word in words
                 for letter in strings.LOWERCASE[:len(set(word)) + 1]]
    return words


@pytest.mark.parametrize("solution", ["kmp.py", "brute.py"])
def test_never_going_back_misses_no_word(solution):
    word_with = runpy.run_path(str(SOLUTIONS / solution))["word_with"]
    true_tables = set(map(table_by_definition, every_word(7)))
    for table in kit.every_table(7):
        word = word_with(list(table))
        assert table_by_definition(word) == table if word else table not in true_tables


def test_the_alphabet_is_enough():
    """A word needs 2**(k - 1) positions to need k letters, and the Zimin word needs no more."""
    word_with = runpy.run_path(str(SOLUTIONS / "kmp.py"))["word_with"]
    for word in every_word(7):
        assert len(set(word_with(list(table_by_definition(word))))) <= len(word).bit_length()
    assert len(set(word_with(border_table.prefix_function(strings.zimin(1024))))) == 11
    assert LONGEST.bit_length() <= len(strings.LOWERCASE)


@pytest.fixture
def check(tmp_path):
    """Returns the checker's exit status and reason for the contents of its three files."""
    main = runpy.run_path(str(CHECKER))["main"]

    def run(given, output, answer):
        files = {"input": given, "output": output, "answer": answer}
        for name, data in files.items():
            (tmp_path / name).write_bytes(data)
        with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit) as ending:
            patch.setattr(sys, "argv", ["checker.py", *(str(tmp_path / name) for name in files)])
            patch.setattr(sys, "stderr", reason := io.StringIO())
            main()
        return ending.value.code, reason.getvalue().removesuffix("\n")

    return run


ABA = b"3\n0 0 1\n"
IMPOSSIBLE = b"3\n0 1 1\n"


@pytest.mark.parametrize("output", [
    b"aba\n", b"zqz", b"\n \taba \r\n\n", b" " * (BLOCK - 1) + b"aba", b"aba" + b"\n" * 3 * BLOCK,
], ids=kit.short_id)
def test_checker_accepts_any_word_with_the_table(check, output):
    assert check(ABA, output, b"aba\n")[0] == ACCEPTED


@pytest.mark.parametrize("given, output, answer, status, reason", [
    (IMPOSSIBLE, b"-1\n", b"-1\n", ACCEPTED, "no word has this table"),
    (b"2\n0 0\n", b"no\n", b"ab\n", ACCEPTED, "the word has this table"),
    (b"2\n0 0\n", b"-1\n", b"ab\n", WRONG_ANSWER, "got -1, but 'ab' has this table"),
    (b"1\n0\n", b"-1\n", b"a\n", WRONG_ANSWER, "got -1, but 'a' has this table"),
    (ABA, b"abc\n", b"aba\n", WRONG_ANSWER, "'abc' has lps[2] = 0, but the table says 1"),
    (IMPOSSIBLE, b"aaa\n", b"-1\n", WRONG_ANSWER, "expected -1: 'aaa' has lps[2] = 2, but"),
    (ABA, b"xyx\n", b"-1\n", JUDGE_FAULT, "the answer is -1, but 'xyx' has this table"),
    (IMPOSSIBLE, b"-1\n", b"aaa\n", JUDGE_FAULT, "the answer is wrong: 'aaa' has lps[2] = 2"),
    (ABA, b"aba\n", b"", JUDGE_FAULT, "the judge's files are unusable"),
    (b"", b"aba\n", b"aba\n", JUDGE_FAULT, "the judge's files are unusable"),
], ids=kit.short_id)
def test_checker_rules_with_a_reason(check, given, output, answer, status, reason):
    ruling = check(given, output, answer)
    assert (ruling[0], ruling[1][:len(reason)]) == (status, reason)


@pytest.mark.parametrize("output, reason", [
    (b"", "got nothing"),
    (b" \n" * BLOCK, "got nothing"),
    (b"ab\n", "expected a word of length 3 or -1, got one of length 2: 'ab'"),
    (b"abab\n", "got a longer one: 'abab'"),
    (b"a" * 8 * BLOCK, "got a longer one: 'aaaaaaaaaaaaaaaaaaaaaaaa'..."),
    (b"aBa\n", "got 'aBa', with 'B' at position 1"),
    (b"-10\n", "expected a lowercase word or -1, got '-10'"),
    (b"\xff\x00\x1b", r"got '\xff\x00\x1b'"),
    (b"a b a\n", "expected nothing after 'a', got 'b'"),
    (b"-1 aba\n", "expected nothing after '-1', got 'aba'"),
    (b"aba\n" * BLOCK, "expected nothing after 'aba', got 'aba'"),
    (b"aba" + b" " * 2 * BLOCK + b"x", "expected nothing after 'aba', got 'x'"),
    (b"ab".ljust(BLOCK) + b"a", "expected nothing after 'ab', got 'a'"),
    (b"ab".rjust(BLOCK) + b" a", "expected nothing after 'ab', got 'a'"),
], ids=kit.short_id)
def test_checker_names_what_is_malformed(check, output, reason):
    status, said = check(ABA, output, b"aba\n")
    assert status == WRONG_FORM
    assert reason in said


def test_checker_rejects_any_bytes_in_one_printable_line(check):
    noise = random.Random(1)
    for _ in range(200):
        output = noise.randbytes(noise.choice([1, 2, 3, 4, 100]))
        status, reason = check(IMPOSSIBLE, output, b"-1\n")
        assert status in (WRONG_ANSWER, WRONG_FORM)
        assert reason.isascii() and reason.isprintable() and len(reason) < 300


def test_checker_agrees_with_the_definition():
    difference = runpy.run_path(str(CHECKER))["difference"]
    for word in every_word(6):
        fitting = [table for table in kit.every_table(6) if not difference(word.encode(), table)]
        assert fitting == [table_by_definition(word)]


def test_checker_reads_a_full_size_word_from_a_pipe(tmp_path):
    """An exported package hands it the output in this way."""
    (tmp_path / "input").write_bytes(kit.table_input(range(LONGEST)))
    (tmp_path / "answer").write_bytes(b"a" * LONGEST)
    result = subprocess.run(
        [sys.executable, "-B", CHECKER, tmp_path / "input", "/dev/stdin", tmp_path / "answer"],
        input="z" * (LONGEST - 1) + "y", capture_output=True, text=True)
    assert result.returncode == WRONG_ANSWER
    assert result.stderr.endswith(f"lps[{LONGEST - 1}] = 0, but the table says {LONGEST - 1}\n")


def least_word(table):
    return runpy.run_path(str(SOLUTIONS / "kmp.py"))["word_with"](table)


@pytest.mark.parametrize("first", [0, 56])
def test_the_least_word_has_false_borders(first):
    word = least_word(border_table.hash_collisions(16 * collisions.BLOCK + 2, first))
    for blocks, way in [(1, 1), (2, -1)]:
        length = 2 * blocks * collisions.BLOCK + 1
        ends = {word[:length], word[-length:]}
        assert len(ends) == 2
        assert len({polynomial_hash(end[::way], *collisions.HASHES[first]) for end in ends}) == 1


def test_the_least_word_has_false_matches():
    word = least_word(border_table.false_matches(12 * collisions.BLOCK))
    length = 2 * collisions.BLOCK
    parts = {word[:length], word[3 * length:4 * length]}
    assert len(parts) == 2
    assert len({polynomial_hash(part[::-1], *collisions.HASHES[0]) for part in parts}) == 1
