"""Commands that are given a source and no problem."""

import pytest
from harness import ROOT, expect, write_cases

DOUBLE = "print(2 * int(input()))"
WRONG_ON_7 = "n = int(input())\nprint(2 * n + (n == 7))"
GENERATOR = "import random\nprint(random.randint(1, 9))"


def test_a_new_source_knows_its_problem_in_every_command(new_user):
    spar = new_user
    assert "spar test mine.py" in spar.run("new", "find-all", "mine.py").stdout
    spar.write("mine.py", (ROOT / "solutions/find-all/kmp.py").read_text())
    report = spar.json("submit", "mine.py")
    expect(report, "AC")
    assert report["problem"] == "find-all" and report["case_count"] > 20
    assert spar.json("show", "mine.py")["name"] == "find-all"
    assert spar.json("shape", "mine.py")["problem"] == "find-all"
    assert spar.json("stress", "mine.py", "--count", 5)["verdict"] == "AC"
    [recorded] = spar.json("history", "mine.py")["submissions"]
    assert recorded["problem"] == "find-all"
    assert spar.json("new", "mine.py", "second.py")["problem"] == "find-all"
    assert spar.json("cases", "second.py")["problem"] == "find-all"


def test_the_link_moves_with_the_folder_and_a_broken_one_is_named(spar):
    write_cases(spar.folder / "old/find-all", ("1\n", "2\n"))
    spar.run("new", "old/find-all", "old/a.py")
    spar.write("old/a.py", DOUBLE)
    spar.folder = (spar.folder / "old").rename(spar.folder / "new")
    expect(spar.json("submit", "a.py"), "AC")
    (spar.folder / "find-all").rename(spar.folder / "gone")
    assert "nothing is there" in spar.refusal("test", "a.py")
    expect(spar.json("test", "gone", "a.py"), "AC")


def test_submit_takes_the_cases_beside_a_source_or_says_that_there_are_none(spar):
    spar.write("a.py", DOUBLE)
    assert "spar submit PROBLEM a.py" in spar.refusal("submit", "a.py")
    write_cases(spar.folder, ("1\n", "2\n"))
    expect(spar.json("submit", "a.py"), "AC")


@pytest.mark.parametrize("brute, generator", [
    ("brute.py", "gen.py"), ("A_Naive.py", "gen-a.py"), ("a__Good.py", "a__Generator.py")])
def test_stress_finds_its_programs_and_says_which(spar, brute, generator):
    spar.write("a.py", WRONG_ON_7)
    spar.write("b_brute.py", "print(0)")
    spar.write("slow.py", "print(0)")
    spar.write(brute, DOUBLE)
    spar.write(generator, GENERATOR)
    result = spar.json("stress", "a.py", "--no-explain")
    assert result["explanation"]["counterexample"]["input"] == "7\n"
    assert (result["against"], result["generator"]) == (brute, generator)
    assert f"took {brute} as the brute force, and {generator} as the generator" in result["stderr"]


def test_stress_prefers_what_is_named_and_a_problems_own_reference(spar):
    spar.write("a.py", WRONG_ON_7)
    spar.write("brute.py", "print(0)")
    spar.write("gen.py", GENERATOR)
    result = spar.json("stress", "a.py", "--against", spar.write("b.py", DOUBLE), "--no-explain")
    assert result["explanation"]["counterexample"]["input"] == "7\n"
    right = spar.write("right.py", (ROOT / "solutions/find-all/kmp.py").read_text())
    result = spar.json("stress", "find-all", right, "--count", 5)
    assert (result["verdict"], result["stderr"]) == ("AC", "")


def test_a_problems_folder_is_one_problem_for_all_of_its_sources(new_user):
    spar = new_user
    spar.write("p/a.py", WRONG_ON_7)
    spar.write("p/brute.py", DOUBLE)
    spar.write("p/gen.py", GENERATOR)
    # This case is saved for the source alone, as released versions did even in such a folder.
    spar.run("stress", "p/a.py", "--no-explain")
    spar.write("p/problem.json", '{"schema": 1, "title": "P"}')
    write_cases(spar.folder / "p/samples", ("1\n", "2\n"))
    assert len(spar.json("saved", "p/a.py")["saved"]) == 1
    expect(spar.json("test", "p", "p/a.py"), "WA")
    assert spar.json("test", "p/brute.py")["case_count"] == 2
    spar.run("submit", "p/brute.py")
    assert len(spar.json("history", "p")["submissions"]) == 1
