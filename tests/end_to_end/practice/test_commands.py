"""The commands, their documents and exit statuses, and what they say of bad input."""

import os
import pty
import sqlite3
import subprocess

import pytest
from harness import PROGRAMS, ROOT, expect, write_cases

SOLUTIONS = ROOT / "solutions"
CORE = ["find-first", "find-all", "prefix-function", "two-copies", "repeated-substring"]


def solved(spar):
    return [problem["name"] for problem in spar.json("list")["problems"] if problem["solved"]]


def test_list_gives_the_kit_in_order(fresh):
    problems = fresh.json("list")["problems"]
    assert [problem["name"] for problem in problems if problem["name"] in CORE] == CORE
    assert all(problem["title"] and problem["solved"] is False for problem in problems)
    assert not fresh.home.exists()


def test_only_a_full_submission_by_the_problems_rules_solves_it(new_user):
    reference = SOLUTIONS / "repeated-substring/kmp.cpp"
    expect(new_user.json("test", "repeated-substring", reference), "AC")
    expect(new_user.json("submit", "repeated-substring", reference, "--time-limit", 9), "AC")
    expect(new_user.json("submit", "repeated-substring", new_user.write("a.py", "pass")), "WA")
    assert solved(new_user) == []
    expect(new_user.json("submit", ROOT / "problems/repeated-substring", reference), "AC")
    assert solved(new_user) == ["repeated-substring"]


@pytest.mark.parametrize("kind, phrase", [("newer", "newer spar"), ("junk", "not a database")])
def test_an_unusable_history_is_left_alone_and_costs_no_verdict(fresh, kind, phrase):
    history = fresh.write("home/data/history.sqlite", "junk " * 100 if kind == "junk" else "")
    if kind == "newer":
        sqlite3.connect(history).execute("PRAGMA user_version = 999").connection.close()
    before = history.read_bytes()
    report = fresh.judge("a.py", "print('ok')")
    expect(report, "AC")
    assert "not recorded" in report["stderr"] and phrase in report["stderr"]
    assert history.read_bytes() == before


def test_show(spar):
    page = spar.run("show", "find-all").stdout
    assert "1 s · 256 MiB" in page and "10⁶" in page and "  AABAACAADAABAAABAA\n  AABA\n" in page
    sample = spar.json("show", "find-all")["samples"][1]
    assert (sample["input"], sample["answer"]) == ("AABAACAADAABAAABAA\nAABA\n", "3\n0 9 13\n")


def test_the_report_has_the_fixed_keys(spar):
    report = spar.json("test", "find-all", SOLUTIONS / "find-all/kmp.c")
    assert (report["problem"], report["language"], report["verdict"]) == ("find-all", "c", "AC")
    assert set(report["compile"]) >= {"cached", "message"}
    assert [case["name"] for case in report["cases"]] == ["sample/1", "sample/2", "sample/3"]
    assert report["time_ms"] == max(case["time_ms"] for case in report["cases"]) > 0
    assert report["memory_kib"] == max(case["memory_kib"] for case in report["cases"]) > 0


@pytest.mark.parametrize("jobs", [1, 2, 8])
def test_the_first_failure_in_order_decides_for_any_jobs(spar, jobs):
    source = spar.write("a.py", "import time\nexec(input())")
    cases = write_cases(spar.folder / "cases", ("print(1)", "1"), ("time.sleep(0.5)", "1"),
                        ("1 / 0", "1"), ("while 1: pass", "1"), ("print(1)", "1"))
    flags = ["--jobs", jobs, "--time-limit", 1, "--no-explain"]
    for more, verdicts in [([], ["AC", "WA"]), (["--keep-going"], ["AC", "WA", "RE", "TLE", "AC"])]:
        report = spar.json("submit", cases, source, *flags, *more)
        assert report["verdict"] == "WA"
        assert [case["verdict"] for case in report["cases"]] == verdicts


def test_a_folder_of_cases(spar):
    for name, answer in [("10", "10.out"), ("2", "2.ans"), ("1", "1.ans")]:
        spar.write(f"cases/{name}.in", name)
        spar.write(f"cases/{answer}", name)
    spar.write("cases/1.out", "what an earlier run printed")
    report = spar.json("test", "cases", spar.write("a.py", "print(input())"))
    expect(report, "AC")
    assert [case["name"] for case in report["cases"]] == ["1", "2", "10"]


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_gen_writes_fresh_cases_by_seed(spar):
    for folder, seed, jobs in [("a", 7, 1), ("b", 7, 4), ("c", 8, 1)]:
        made = spar.json("gen", "find-all", "--out", folder, "--count", 6, "--seed", seed,
                         "-j", jobs)
        assert len(made["cases"]) == 6
    a, b, c = (contents(spar.folder / folder) for folder in "abc")
    assert a == b and len(a) == 12 and set(a.values()) != set(c.values())
    expect(spar.json("test", "a", SOLUTIONS / "find-all/kmp.c"), "AC")


def test_gen_replaces_nothing_unasked(spar):
    command = ["gen", write_cases(spar.folder / "cases", ("1", "1"), ("2", "2")), "--out", "out"]
    spar.write("out/2.ans", "mine")
    assert "2.ans exists and differs" in spar.refusal(*command)
    assert contents(spar.folder / "out") == {"2.ans": b"mine"}
    assert spar.run(*command, "--force").returncode == spar.run(*command).returncode == 0
    assert contents(spar.folder / "out") == contents(spar.folder / "cases")


def test_doctor(spar):
    checkup = spar.json("doctor")
    assert checkup["status"] == 0 and checkup["sandbox"] != "none"
    working = {row["name"] for row in checkup["languages"] if row["ok"]}
    assert {"c", "cpp", "python", "java"} <= working


@pytest.mark.parametrize("withheld, sandbox", [(["namespaces"], "landlock"),
                                               (["namespaces", "landlock"], "none")])
def test_a_host_that_withholds_a_confinement(fresh, withheld, sandbox):
    fresh.environment["SPAR_SANDBOX"] = "landlock"
    fresh.skip_unless_confined()
    fresh.environment["SPAR_SANDBOX"] = None
    subprocess.run(["gcc", PROGRAMS / "withhold.c", "-lseccomp"], cwd=fresh.folder, check=True)
    fresh.wrapper = [fresh.folder / "a.out", ",".join(withheld)]
    fresh.configure(languages={name: {"probe": ""} for name in ["go", "kotlin", "rust", "java"]})
    assert fresh.json("doctor")["sandbox"] == sandbox

    command = ["test", "find-all", SOLUTIONS / "find-all/kmp.c"]
    report = fresh.json(*command)
    if sandbox == "none":
        assert report["status"] == 3 and "--no-sandbox" in report["error"]
        report = fresh.json(*command, "--no-sandbox")
    expect(report, "AC")


@pytest.mark.parametrize("no_color", [None, "1"])
def test_colour_and_progress_appear_only_on_a_terminal(spar, no_color):
    command = ["test", "find-all", SOLUTIONS / "find-all/kmp.c"]
    spar.environment = {"TERM": "xterm", "NO_COLOR": no_color}
    piped = spar.run(*command)
    assert "\x1b" not in piped.stdout and piped.stderr == ""

    ours, theirs = pty.openpty()
    spar.run(*command, stdout=theirs, stderr=theirs)
    screen = os.read(ours, 1 << 16).decode()
    assert "✓✓  2 of 3" in screen
    assert ("\x1b[32m" in screen) == (no_color is None)


def test_help_takes_a_command(spar):
    assert spar.run("help", "submit").stdout == spar.run("submit", "--help").stdout != ""


def test_a_template_in_another_language_gets_a_warning(spar):
    result = spar.run("new", "find-all", "a.cpp", "--template", spar.write("usual.py", "pass"))
    assert "the template is Python 3, but the new source is C++" in result.stderr


@pytest.mark.parametrize("arguments, phrase", [
    ("submit findall a.py", "no problem named 'findall'. Did you mean 'find-all'?"),
    ("submit a.py find-all", "a.py is a file, not a problem"),
    ("submit empty a.py", "holds no problem"),
    ("submit find-all gone.py", "cannot read gone.py: No such file"),
    ("submit find-all empty", "is a folder"),
    ("submit find-all pipe.py", "not a regular file"),
    ("submit find-all blank.py", "blank.py is empty"),
    ("submit find-all binary.c", "binary file"),
    ("submit find-all huge.c", "the limit is 4 MiB"),
    ("submit find-all a.txt", "Pass --lang"),
    ("submit find-all a.py --lang pyton", "Did you mean 'python'?"),
    ("submit find-all a.py --checker line", "no checker named 'line'"),
    ("submit find-all a.py --checker a.py --float-tolerance 1", "no effect"),
    ("submit find-all a.py --time-limit nan", "--time-limit takes a number"),
    ("submit find-all a.py --time-limit 0", "--time-limit takes a number"),
    ("submit find-all a.py --memory-limit 1.5", "--memory-limit takes a whole number"),
    ("submit find-all a.py --jobs -1", "--jobs takes a whole number"),
    ("submit find-all a.py --keepgoing", "Did you mean '--keep-going'?"),
    ("submit find-all a.py -I gone", "no folder"),
    ("submit find-all", "FILE is required"),
    ("submit a.py", "spar submit PROBLEM a.py"),
    ("stress a.py a.py a.py", "spar stress [PROBLEM] FILE"),
    ("admin add", "add NAME"),
    ("sumbit", "Did you mean 'submit'?"),
    ("verify", "PROBLEM or --all"),
    ("gen find-all --out a.py --count 1", "cannot create a.py"),
    ("gen find-all --out o --count 1 --size 1000001", "largest size"),
    ("show \x1b[2J", r"'\x1b[2J'"),
])
def test_bad_input(spar, arguments, phrase):
    for name, content in {"a.py": "pass", "a.txt": "x", "blank.py": "\ufeff \r\n",
                          "binary.c": b"\x7fELF\0\0", "huge.c": ""}.items():
        spar.write(name, content)
    os.truncate(spar.folder / "huge.c", 1 << 40)
    os.mkfifo(spar.folder / "pipe.py")
    os.mkdir(spar.folder / "empty")
    assert phrase in spar.refusal(*arguments.split())
