"""ICPC packages: their layout, limits, validators and programs."""

import shutil

import pytest
from harness import code, expect
from packages import CHECKER, NEW, RIGHT, TIMED, package, submit


def test_a_folder_and_its_archives_are_judged_alike(spar):
    package(spar, {"data/secret/3.in.disabled": "x", "data/secret/a b.in": "x"})
    archive = shutil.make_archive(spar.folder / "double", "zip", spar.folder, "double")
    for problem in "double", archive, shutil.copy(archive, spar.folder / "double.kpp"):
        report = submit(spar, problem)
        assert (report["problem"], report["verdict"]) == ("double", "AC")
        assert "a b.in is no case" in report["stderr"]
        assert [case["name"] for case in report["cases"]] == ["sample/1", "secret/10", "secret/2"]
        assert report["limits"] == {"time_ms": 2000, "memory_kib": (2048 + 16) * 1024}


@pytest.mark.parametrize("files, milliseconds", [
    ({"problem.yaml": "limits: {memory: 64}"}, 3000),
    ({"problem.yaml": NEW + "limits: {time_resolution: 0.7}"}, 1400),
    ({"problem.yaml": "", ".timelimit": "4.5\n"}, 4500),
    ({"problem.yaml": "", "domjudge-problem.ini": "name = 'x'\ntimelimit = '6'\n"}, 6000),
], ids=["legacy", "new", "timelimit-file", "ini"])
def test_a_time_limit_that_is_not_given_is_derived(spar, files, milliseconds):
    slow = "import time\nwhile time.process_time() < 0.41: pass\n" + RIGHT
    problem = package(spar, files | {"submissions/accepted/slow.py": slow})
    assert submit(spar, problem)["limits"]["time_ms"] == milliseconds


def test_a_limit_comes_from_every_case_and_from_no_crash(spar):
    late = "import time\nn = input()\nwhile n == '7' and time.process_time() < 0.61: pass"
    problem = package(spar, {"problem.yaml": NEW, "submissions/wrong_answer/late.py": late})
    assert submit(spar, problem)["limits"]["time_ms"] == 2000

    spar.write("double/submissions/accepted/right.py", "exit(1)")
    assert "right.py gets RE" in submit(spar, problem)["error"]


def test_samples_are_shown_as_the_package_asks(spar):
    problem = package(spar, {"data/sample/1.in.statement": "two", "data/sample/1.out": "four",
                             "data/sample/2.interaction": "<3\n>6\n"})
    assert spar.json("show", problem)["samples"] == [
        {"name": "sample/1", "input": "two", "answer": "four"},
        {"name": "sample/2", "input": "", "answer": "", "interaction": "<3\n>6\n"}]
    expect(submit(spar, problem), "AC")


def test_with_nothing_to_time_it_states_a_default_limit(spar):
    report = submit(spar, package(spar, {"problem.yaml": NEW}, without="submissions"))
    expect(report, "AC")
    assert report["limits"]["time_ms"] == 10_000 and "So it gets 10 s" in report["stderr"]


def test_if_the_accepted_submissions_fail_it_asks_for_a_limit(spar):
    problem = package(spar, {"problem.yaml": NEW, "submissions/accepted/right.py": "1 / 0"})
    report = submit(spar, problem)
    assert report["status"] == 3 and "--time-limit" in report["error"]
    expect(submit(spar, problem, RIGHT, "--time-limit", 5), "AC")


@pytest.mark.parametrize("flags, answer, output, verdict", [
    ("", "Yes 1", "yES\n\n1", "AC"),
    ("", "1.0", "1", "WA"),
    ("case_sensitive", "Yes", "yes", "WA"),
    ("space_change_sensitive", "a  b\r\n", "a  b\r\n", "AC"),
    ("space_change_sensitive", "a\n", "a\r\n", "WA"),
    ("float_absolute_tolerance 0.5", "1000", "1000.6", "WA"),
    ("float_relative_tolerance 1e-3", "1000", "1000.6", "AC"),
    ("float_relative_tolerance 0.5", "0", "0.1", "WA"),
    ("float_tolerance 0.5", "0 1000 word", ".4 1.4E3 WORD", "AC"),
    ("float_tolerance 0.5", "inf", "infinity", "WA"),
])
def test_the_default_validator(spar, flags, answer, output, verdict):
    problem = package(spar, {"data/secret/1.in": "", "data/secret/1.ans": answer,
                             "data/secret/testdata.yaml": f"output_validator_flags: {flags}"},
                      "data")
    expect(submit(spar, problem, f"print({output!r}, end='')"), verdict)


C_CHECKER = {
    "main.c": '#include "ends.h"\nint same(const char*);\n'
              "int main(int n, char** v) { return same(v[2]) ? YES : YES + 1; }",
    "same.c": '#include <stdio.h>\nint same(const char* path) { int a, b; '
              'return scanf("%d", &a) + fscanf(fopen(path, "r"), "%d", &b) == 2 && a == b; }',
    "ends.h": "#define YES {{accept}}",
}
PROGRAMS = {
    "python-file": {"check.py": CHECKER},
    "python-module": {"__init__.py": "", "__main__.py": "import work", "work.py": CHECKER},
    "nested-c": {f"check/{name}": text for name, text in C_CHECKER.items()},
    "build": C_CHECKER | {"build": "#!/bin/sh\nset -e\ncc -o run *.c\nchmod +x run\n"},
    "run": {"check.py": CHECKER, "run": 'cat | python3 "$(dirname "$0")/check.py" "$@"\n'},
}


@pytest.mark.parametrize("form", PROGRAMS)
def test_each_form_of_a_custom_validator(confined, form):
    files = {f"output_validator/{name}": text for name, text in PROGRAMS[form].items()}
    problem = package(confined, files | {"problem.yaml": TIMED + "constants: {accept: 42}"})
    expect(submit(confined, problem), "AC")
    expect(submit(confined, problem, "print(4)"), "WA")


def test_a_legacy_validator_gets_its_flags_and_its_message_is_shown(spar):
    problem = package(spar, {"problem.yaml": "validation: custom\nvalidator_flags: a 1E-6",
                             "data/testdata.yaml": "output_validator_flags: b",
                             "output_validators/check.py": CHECKER, ".timelimit": "2"})
    expect(submit(spar, problem, "print(4)"), "WA", "read ['4'] with ['a', '1E-6', 'b']")


def test_a_validator_that_exits_with_0_is_a_judge_error(spar):
    expect(submit(spar, package(spar, {"output_validator/check.py": "pass"})), "JE", "exit code 0")


JAVA_DRIVER = ("public class Main { public static void main(String[] a) { System.out."
               "println(Mine.twice(new java.util.Scanner(System.in).nextInt())); } }")


@pytest.mark.parametrize("name, source, included", [
    ("mine.py", "def double(n): return 2 * n",
     {"python3/__main__.py": "import mine; print(mine.double(int(input())))"}),
    ("mine.c", "int twice(int n) { return 2 * n; }",
     {"c/driver.c": '#include <stdio.h>\nint twice(int);\n'
                    'int main(void) { int n; scanf("%d", &n); printf("%d", twice(n)); }'}),
    ("Mine.java", "class Mine { static int twice(int n) { return 2 * n; } }",
     {"java/Main.java": JAVA_DRIVER}),
    ("mine.java", "public class Mine { static int twice(int n) { return 2 * n; } }",
     {"java/Main.java": JAVA_DRIVER}),
    ("mine.py", "from factor import F; print(F * int(input()))",
     {"default/factor.py": "F = {{two.value}}", "cpp/factor.py": "F = 3"}),
], ids=["python", "c", "java", "java-public", "default"])
def test_included_files_join_the_submission(spar, name, source, included):
    files = {f"include/{path}": text for path, text in included.items()}
    problem = package(spar, files | {"problem.yaml": TIMED + "constants: {two: {value: 2}}"})
    expect(submit(spar, problem, source, name=name), "AC")


def test_a_submission_is_not_replaced_by_an_included_file(spar):
    problem = package(spar, {"include/python3/main.py": RIGHT})
    assert "another name" in spar.refusal("submit", problem, spar.write("main.py", "print(0)"))


def test_a_program_in_a_subfolder_finds_the_headers_beside_it(spar):
    files = {f"output_validator/src/{name}": text for name, text in C_CHECKER.items()}
    files["problem.yaml"] = TIMED + "constants: {accept: 42}"
    expect(submit(spar, package(spar, files)), "AC")


def test_a_failure_is_shrunk_under_the_rules_of_its_case(spar):
    problem = package(spar, {"data/secret/10.yaml": "output_validator_args: [case_sensitive]",
                             "data/secret/10.ans": "YES", "data/secret/2.ans": "YES",
                             "data/sample/1.ans": "YES",
                             "submissions/accepted/right.py": "print('YES')"})
    report = spar.json("submit", problem, spar.write("mine.py", "print('yes')"))
    found = report["explanation"]["counterexample"]
    assert len(found["input"]) == 2 and spar.json("saved", problem)["saved"] == []


def test_a_case_has_arguments_files_and_a_hint_of_its_own(confined):
    problem = package(confined, {
        "data/secret/test_group.yaml": "args: [from-group]",
        "data/secret/1.in": "", "data/secret/1.ans": "from-group 0",
        "data/secret/2.in": "", "data/secret/2.ans": "own 1", "data/secret/2.files/in/a": "x",
        "data/secret/2.yaml": "args: [own]\nhint: Look in the folder.",
        "data/secret/3.in": "", "data/secret/3.ans": "from-group 0"}, "data")
    source = "import glob, sys; print(sys.argv[1], len(glob.glob('in/a')))"
    expect(submit(confined, problem, source, "--jobs", 1), "AC")
    assert submit(confined, problem, "print('from-group 0')")["cases"][1]["hint"].startswith("Look")


TWO_PASSES = code("""
    import os, sys
    feedback, said = sys.argv[3], input()
    if os.path.exists(feedback + "seen"):
        sys.exit(42 if said == str(2 * int(open(feedback + "seen").read())) else 43)
    open(feedback + "seen", "w").write(said)
    open(feedback + "nextpass.in", "w").write(said)
    sys.exit(42)
""")


@pytest.mark.parametrize("kind", ["multi-pass", "[interactive, multi-pass]"])
def test_a_second_pass_gets_its_input_and_keeps_the_feedback(confined, kind):
    speaks = "import sys; print(open(sys.argv[1]).read(), flush=True)\n" * ("[" in kind)
    problem = package(confined, {"problem.yaml": f"{TIMED}type: {kind}",
                                 "output_validator/check.py": speaks + TWO_PASSES})
    expect(submit(confined, problem), "AC")
    expect(submit(confined, problem, "print(5)"), "WA", "in pass 2")


def test_too_many_passes_are_a_judge_error(spar):
    endless = TWO_PASSES.replace('os.path.exists(feedback + "seen")', "False")
    problem = package(spar, {"problem.yaml": TIMED + "type: multi-pass",
                             "output_validator/check.py": endless})
    expect(submit(spar, problem), "JE", "pass 3")


@pytest.mark.parametrize("generator", [
    None, pytest.param("import random; print(random.randint(1, 100))", marks=pytest.mark.full)])
def test_stress_uses_the_accepted_solution_and_the_validator(spar, generator):
    problem = package(spar, {"output_validator/check.py": CHECKER})
    source = spar.write("mine.py", "n = int(input()); print(2 * n + (n < 1 or 7 < n < 100))")
    flags = ["--gen", spar.write("gen.py", generator)] if generator else []
    expect(submit(spar, problem, source.read_text()), "AC")
    found = spar.json("stress", problem, source, "--seconds", 600, *flags)["explanation"]
    assert [found["counterexample"][key] for key in ("input", "expected")] == ["8\n", "16\n"]
    expect(spar.json("test", problem, source), "WA")


def test_an_answer_that_is_no_output_is_not_made_up(spar):
    checker = "import sys; exit(42 if int(input()) == 2 * int(open(sys.argv[2]).read()) else 43)"
    problem = package(spar, {"output_validator/check.py": checker, "data/secret/1.in": "9\n",
                             "data/secret/1.ans": "9\n"}, "data")
    assert "--against" in spar.refusal("stress", problem, spar.write("mine.py", RIGHT))


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize("files, phrase", [
    ({"problem.yaml": NEW + "limits: [1\nx: 2"}, "problem.yaml:4: this is not valid YAML"),
    ({"problem.yaml": NEW + "limits:\n  memory: much"}, "problem.yaml:4: limits.memory must be"),
    ({"problem.yaml": NEW + "limit: 1"}, "problem.yaml:3: limit is not a known key. Did you"),
    ({"problem.yaml": NEW + "name: Again"}, "problem.yaml:3: the key name appears twice"),
    ({"problem.yaml": ALIASES}, "over 100000 values"),
    ({"problem.yaml": "a: &a [*a]"}, "an alias refers"),
    ({"problem.yaml": "[" * 5000}, "problem.yaml:1"),
    ({"problem.yaml": "#" * 2_000_000}, "the limit is 1 MiB"),
    ({"problem.yaml": "problem_format_version: 2031-01"}, "is 2031-01"),
    ({"problem.yaml": NEW + "type: submit-answer"}, "submit-answer, which spar does not support"),
    ({"problem.yaml": NEW + "type: interactive"}, "needs a program in output_validator/"),
    ({"static_validator/a.py": "x"}, "a static validator, which spar does not support"),
    ({"data/testdata.yaml": "grading: custom"}, "a custom grader, which spar does not support"),
    ({"data/test_group.yaml": "output_validator_args: [fuzzy]"}, "flag 'fuzzy'"),
    ({"data/secret/5.in": "5\n"}, "5.in has no 5.ans"),
    ({"problem.yaml": TIMED + "languages: [cpp]"}, "takes no Python 3, only: cpp"),
    ({"submissions/submissions.yaml": "accepted:\n  required: [OK]"}, "submissions.yaml:2"),
], ids=lambda value: value[:24] if isinstance(value, str) else "")
def test_what_cannot_be_judged_is_refused_by_name(spar, files, phrase):
    assert phrase in spar.refusal("submit", package(spar, files), spar.write("mine.py", RIGHT))
