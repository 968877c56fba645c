"""Checkers and interactors that do not answer by their exit status alone."""

import pytest
from harness import code, expect, write_cases
from packages import package, submit

READ = "import sys\ngiven, second, third = (open(path).read().split() for path in sys.argv[1:])\n"

# Any divisor of the input is right, as long as it is not below the answer.
CMS = {
    "check.py": READ + code("""
        is_right = int(third[0]) >= int(second[0]) and int(given[0]) % int(third[0]) == 0
        print("my words", file=sys.stderr)
        print(1.0 if is_right else 0.0)
    """),
    "check.c": code("""
        #include <stdio.h>
        int main(int count, char** paths) {
          int value[4] = {0};
          for (int i = 1; i < count; ++i) fscanf(fopen(paths[i], "r"), "%d", &value[i]);
          fputs("my words", stderr);
          printf("%d\\n", value[3] >= value[2] && value[1] % value[3] == 0);
        }
    """),
}


def judge(spar, output, checker, *flags, name="check.py"):
    return spar.judge("a.py", f"print({output!r})", "--checker", spar.write(name, checker), *flags,
                      given="12", answer="3")


@pytest.mark.parametrize("flags", [(), ("--convention", "cms")], ids=["guessed", "named"])
@pytest.mark.parametrize("name", CMS)
def test_a_checker_that_prints_its_score(spar, name, flags):
    for output in 3, 6:
        expect(judge(spar, output, CMS[name], *flags, name=name), "AC")
    for output in 2, 5:
        expect(judge(spar, output, CMS[name], *flags, name=name), "WA", "0 out of 1", "my words")


@pytest.mark.parametrize("score, verdict, phrase", [
    ("0.5", "WA", "0.5 out of 1"), ("100", "JE", "no score from 0 to 1"), ("", "JE", "no score")])
def test_a_score_that_is_not_full_is_never_accepted(spar, score, verdict, phrase):
    expect(judge(spar, 3, f"print({score})", "--convention", "cms"), verdict, phrase)


def test_a_number_on_stdout_is_not_always_a_score(spar):
    checker = READ + "print(1)\nsys.exit(int(given[0]) % int(second[0]) != 0)"
    expect(judge(spar, 2, checker), "AC")
    expect(judge(spar, 5, checker), "WA")


@pytest.mark.parametrize("checker", [
    "pass", READ + "print('AC' if int(second[0]) == int(third[0]) else 'WA')",
    READ + "print(100 if second == third else 0)", READ + "sys.exit(not second)",
], ids=["silent", "prints-a-word", "percent", "rejects-only-nothing"])
def test_a_checker_that_cannot_fail_is_not_trusted(spar, checker):
    expect(judge(spar, 5, checker), "JE", "check.py cannot fail", "--convention cms")
    report = judge(spar, 3, checker)
    expect(report, "AC")
    assert "check.py cannot fail" in report["stderr"]


def test_stress_does_not_trust_it_either(spar):
    report = spar.json("stress", spar.write("a.py", "print(1)"),
                       "--gen", spar.write("g.py", "print(7)"),
                       "--against", spar.write("b.py", "print(2)"),
                       "--checker", spar.write("check.py", "pass"))
    assert report["verdict"] == "JE" and "cannot fail" in report["error"]


def test_a_checker_may_take_anything_on_one_case(spar):
    cases = write_cases(spar.folder / "cases", ("0", "1"), ("1", "2"))
    checker = spar.write("check.py", READ + "sys.exit(given != ['0'] and second != third)")
    report = spar.json("test", cases, spar.write("a.py", "print(2)"), "--checker", checker, "-j", 1)
    expect(report, "AC")
    assert report["stderr"] == ""


def test_a_packages_validator_may_take_anything_but_is_reported(spar):
    report = submit(spar, package(spar, {"output_validator/v.py": "exit(42)"}), "print('any')")
    expect(report, "AC")
    assert report["caveat"] == "the checker cannot fail"


def test_a_score_counts_though_the_answer_is_no_output(spar):
    checker = READ + "print(float(len(third) == 2 and int(third[0]) * int(third[1]) == 12))"
    expect(judge(spar, "3 4", checker), "AC")
    expect(judge(spar, "3", checker), "WA")


def test_a_lenient_checker_may_reject_by_an_assertion(spar):
    expect(judge(spar, 7, READ + "assert second[0].isdigit()"), "AC")


def test_no_points_from_testlib_are_no_acceptance(spar):
    checker = READ + "sys.stderr.write('ok' if second == third else 'partially correct (0) no')"
    expect(judge(spar, 3, checker), "AC")
    expect(judge(spar, 4, checker), "WA", "partially correct (0)")


def talk(spar, interactor, reply, *flags, answer="42", name="talk.py"):
    return spar.judge("a.py", f"input(); print({reply})", "--interactor",
                      spar.write(name, interactor), *flags, given="21", answer=answer)


RECORDS = "import sys; print(21, flush=True); open(sys.argv[2], 'w').write(sys.stdin.read())"


def test_with_no_checker_tout_is_compared_with_the_answer(spar):
    expect(talk(spar, RECORDS, 42), "AC")
    expect(talk(spar, RECORDS, 41), "WA", "tout", "expected 42, got 41")
    expect(talk(spar, RECORDS, "end=''"), "WA", "tout")
    expect(talk(spar, RECORDS, 42.001, "--float-tolerance", 0.01), "AC")


def test_a_checker_after_an_interactor_is_probed_too(spar):
    scores = spar.write("scores.py", READ + "print(float(second == third))")
    for flags in (), ("--convention", "cms"):
        expect(talk(spar, RECORDS, 42, "--checker", scores, *flags), "AC")
        expect(talk(spar, RECORDS, 41, "--checker", scores, *flags), "WA")
    report = talk(spar, RECORDS, 41, "--checker", spar.write("lax.py", "pass"))
    assert report["caveat"] == "the checker cannot fail"


def test_tout_with_no_answer_is_said_to_be_unchecked(spar):
    spar.write("inputs/1.in", "21")
    report = spar.json("test", "inputs", spar.write("a.py", "print(41)"),
                       "--interactor", spar.write("talk.py", RECORDS))
    assert "tout went unchecked" in report["caveat"]


def test_an_interactor_that_rules_alone_needs_no_tout(spar):
    expect(talk(spar, RECORDS, 41, answer=""), "AC")
    spar.write("testlib.h", "#include <stdio.h>\n#define start(paths) fopen(paths[2], \"w\")\n")
    expect(talk(spar, code("""
        #include "testlib.h"
        int main(int count, char** paths) { start(paths); puts("21"); fflush(stdout); getchar(); }
    """), 41, name="talk.c"), "AC")


def test_partial_points_give_a_score_to_a_problem_that_has_none(spar):
    cases = write_cases(spar.folder / "cases", ("", "4"), ("", "8"), ("", "2"))
    checker = READ + "sys.stderr.write(f'points {int(second[0]) * 80 // int(third[0])}')\nexit(7)"
    report = spar.json("submit", cases, spar.write("a.py", "print(2)"), "--no-explain",
                       "--checker", spar.write("check.py", checker))
    assert [one["verdict"] for one in report["cases"]] == ["WA", "WA", "AC"]
    assert (report["score"], report["max_score"]) == (pytest.approx(175 / 3), 100)


def test_testlibs_stock_checkers_are_built_in(spar):
    expect(spar.judge("a.py", "print(1.00005)", "--checker", "rcmp4", answer="1"), "AC")
    expect(spar.judge("a.py", "print(1.00005)", "--checker", "std::rcmp6.cpp", answer="1"), "WA")
