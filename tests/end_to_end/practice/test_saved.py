"""Counterexamples are kept, and `spar test` runs them."""

import json
from pathlib import Path

import subarray
from harness import ROOT, expect, write, write_cases

IGNORES_CASE = ROOT / "solutions/two-copies/wrong/ignores_case.py"


def names(report):
    return [case["name"] for case in report["cases"]]


def test_a_case_is_saved_once_run_by_test_and_cleared(new_user):
    expect(new_user.json("test", "two-copies", IGNORES_CASE), "AC")
    for seed in 1, 2:
        found = new_user.json("stress", "two-copies", IGNORES_CASE, "--seed", seed,
                              "--seconds", 600)
    [saved] = new_user.json("saved")["saved"]
    assert (saved["problem"], saved["name"]) == ("two-copies", "saved/1")
    assert saved["input_file"] == found["explanation"]["counterexample"]["input_file"]
    assert Path(saved["input_file"]).read_text() == "aA\n"
    assert "saved/1     3 bytes  aA⏎" in new_user.run("saved", "two-copies").stdout
    assert new_user.json("saved", "find-all")["saved"] == []

    report = new_user.json("test", "two-copies", IGNORES_CASE)
    expect(report, "WA", "expected aAaA")
    assert names(report) == ["sample/1", "sample/2", "sample/3", "saved/1"]

    assert "either a PROBLEM" in new_user.refusal("saved", "--clear")
    assert new_user.json("saved", "two-copies", "--clear")["cleared"] == [saved]
    expect(new_user.json("test", "two-copies", IGNORES_CASE), "AC")


def test_a_source_stressed_alone_keeps_its_own_cases(new_user):
    command = subarray.files(new_user)
    assert "no case lies beside mine.c" in new_user.refusal("test", "mine.c")
    new_user.run(*command)
    expect(new_user.json("test", "mine.c"), "WA")
    new_user.write("mine.c", subarray.RIGHT)
    expect(new_user.json("test", new_user.folder / "mine.c"), "AC")

    (new_user.folder / "mine.c").unlink()
    assert new_user.run("saved", "mine.c", "--clear").stdout == "Cleared 1 saved case.\n"


def test_a_changed_problem_answers_anew_and_drops_what_is_invalid(spar):
    spar.write("p/problem.json", json.dumps({
        "schema": 1, "title": "P", "validator": "valid.py",
        "cases": [{"name": "a", "input": "7\n"}],
        "solutions": {"folder": ".", "reference": "right.py", "labels": {}}}))
    write_cases(spar.folder / "p/samples", ("0\n", "0\n"))
    spar.write("p/valid.py", "exit(not input().isdigit())")
    spar.write("p/right.py", "print(2 * int(input()))")
    mine = spar.write("mine.py", "print(3 * int(input()))")
    assert spar.json("submit", "p", mine)["explanation"]["counterexample"]["input"] == "1\n"
    expect(spar.json("test", "p", mine), "WA")

    spar.write("p/right.py", mine.read_text())
    report = spar.json("test", "p", mine)
    assert (report["verdict"], names(report)) == ("AC", ["sample/1", "saved/1"])

    spar.write("p/valid.py", "exit(input() == '1')")
    report = spar.json("test", "p", mine)
    assert names(report) == ["sample/1"] and "saved/1 is not a valid input" in report["stderr"]


def test_a_sample_is_not_saved_again(spar):
    cases = write_cases(spar.folder / "cases", ("1\n", "2\n"))
    found = spar.json("submit", cases, spar.write("a.py", "print(3)"))["explanation"]
    assert found["counterexample"]["input_file"] == str(cases / "1.in")
    assert spar.json("saved", cases)["saved"] == []


def test_a_case_that_cannot_be_saved_is_still_shown(new_user):
    write(new_user.home / "data/saved", "a file in the way")
    document = new_user.json(*subarray.files(new_user))
    assert document["explanation"]["counterexample"]["input"] == "1\n-1\n"
    assert document["status"] == 1 and "was not saved" in document["stderr"]


def test_the_first_version_of_the_format_opens(new_user):
    folder = new_user.home / "data/saved/v1/find-all-fc287357a930"
    write(folder / "owner", "find-all")
    write_cases(folder, ("aaa\naa\n", "2\n0 1\n"))
    assert [case["name"] for case in new_user.json("saved")["saved"]] == ["saved/1"]
    assert len(new_user.json("saved", "--all", "--clear")["cleared"]) == 1
    assert new_user.run("saved").stdout == "No case is saved.\n"
