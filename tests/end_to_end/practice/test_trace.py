"""`spar trace`."""

import json
import os
import pty
import select
import termios

import pytest


def test_the_document(spar):
    trace = spar.json("trace", "aabaaa", "aa")
    assert (trace["lps"], trace["next"], trace["matches"]) == ([0, 1], [-1, 0], [0, 3, 4])
    assert [(step["i"], step["j"], step["action"]) for step in trace["steps"]] == [
        (0, 0, "advance"), (1, 1, "found"), (2, 1, "fallback"), (2, 0, "skip"),
        (3, 0, "advance"), (4, 1, "found"), (5, 1, "found")]
    assert (trace["comparisons"], trace["naive_comparisons"]) == (7, 9)


def test_the_pattern_slides_under_the_text(spar):
    assert """
                   ↓ i = 4
  text     A B A B D A B
  pattern      A B A B C
                   ↑ j = 2
""" in spar.run("trace", "ABABDAB", "ABABC").stdout


@pytest.mark.parametrize("text, pattern, matches", [
    ("", "a", []), ("list", "new", []), ("né né", "é", [1, 4]), ("a\x1b[2J\n", "\x1b", [1]),
    ("-a", "-a", [0]), ("c++", "++", [1]), ("ab" * 500, "ab" * 499, [0, 2]), ("--json", "j", [2]),
], ids=range(8))
def test_any_text_stays_text_and_fits(spar, text, pattern, matches):
    assert json.loads(spar.run("trace", "--json", "--", text, pattern).stdout)["matches"] == matches
    page = spar.run("trace", "--", text, pattern).stdout
    assert "\x1b" not in page and max(map(len, page.splitlines())) <= 80


def test_bad_input(spar):
    assert "empty" in spar.refusal("trace", "a", "")
    assert "at most 1000" in spar.refusal("trace", "a" * 1001, "a")


@pytest.mark.parametrize("last_key, status", [("q", 0), ("\x03", 130)])
def test_it_steps_by_key_and_puts_the_terminal_back(spar, last_key, status):
    ours, theirs = pty.openpty()
    before = termios.tcgetattr(theirs)
    spar.environment["TERM"] = "xterm"
    spar.wrapper = ["setsid", "--ctty", "--wait"]

    def screen_after(keys):
        os.write(ours, keys.encode())
        screen = b""
        while b"q quit" not in screen and select.select([ours], [], [], 60)[0]:
            screen += os.read(ours, 1 << 16)
        return screen.decode()

    with spar.start("trace", "abab", "ab", stdin=theirs, stdout=theirs) as process:
        try:
            assert "Building the table · comparison 1 of 1" in screen_after("")
            assert "Searching · comparison 1 of 4" in screen_after(" ")
            assert "The pattern occurs at 0." in screen_after("\x1b[C")
            assert "Searching · comparison 1 of 4" in screen_after("\x1b[D")
            os.write(ours, last_key.encode())
            assert process.wait(60) == status
        finally:
            process.kill()
    assert termios.tcgetattr(theirs) == before
