"""Scores, `spar verify` on a package, and `spar export`."""

import pytest
from harness import ROOT, code, expect, write_cases
from online_judge import make_problems
from packages import CHECKER, NEW, RIGHT, TIMED, package, submit

SMALL_ONLY = "print(min(2 * int(input()), 50))"
GROUPS = {f"data/secret/{name}.{ending}": f"{value}\n"
          for name, number in {"easy/1": 1, "easy/2": 2, "hard/1": 3, "hard/2": 90}.items()
          for ending, value in (("in", number), ("ans", 2 * number))}


def scored(spar, manifest, settings, name="test_group.yaml", files=()):
    written = {f"data/{folder}/{name}": text for folder, text in settings.items()}
    written["problem.yaml"] = manifest + "type: scoring"
    return package(spar, GROUPS | written | dict(files), "data/secret")


@pytest.mark.parametrize("easy, hard, score", [
    ("max_score: 40", "max_score: 60", 40),
    ("max_score: 40", "{max_score: 60, score_aggregation: sum}", 70),
    ("max_score: 40", "{max_score: 60, score_aggregation: min}", 40),
])
def test_scores_of_the_new_format(spar, easy, hard, score):
    problem = scored(spar, TIMED, {"secret/easy": easy, "secret/hard": hard})
    assert submit(spar, problem)["score"] == 100
    report = submit(spar, problem, SMALL_ONLY)
    assert (report["verdict"], report["score"], report["max_score"]) == ("WA", score, 100)
    assert [group["score"] for group in report["groups"]] == [40, score - 40]
    assert f"score {score} of 100" in spar.run("submit", problem, "mine.py", "--no-explain").stdout


def test_the_online_judge_gives_scores(spar, judge):
    problem = scored(spar, TIMED, {"secret/easy": "max_score: 40", "secret/hard": "max_score: 60"})
    ann = judge.serve("--problems", problem).register("ann")
    report = ann.judged(SMALL_ONLY, problem)["report"]
    assert (report["verdict"], report["score"], report["max_score"]) == ("WA", 40, 100)
    assert "score" not in spar.json("test", problem, "mine.py")


def test_a_group_whose_prerequisite_fails_scores_nothing(spar):
    problem = scored(spar, TIMED, {"secret/easy": "max_score: 40",
                                   "secret/hard": "{max_score: 60, require_pass: secret/easy}"})
    assert submit(spar, problem, "n = int(input()); print(2 * n * (n > 1))")["score"] == 0


@pytest.mark.parametrize("file, text, result", [
    ("score_multiplier.txt", "0.5", 50), ("score.txt", "5", 20),
    ("score.txt", "26", "out of range"), ("score.txt", "many", "no number"),
])
def test_a_validator_gives_scores(spar, file, text, result):
    checker = f"import sys; open(sys.argv[3] + '{file}', 'w').write('{text}'); sys.exit(42)"
    report = submit(spar, scored(spar, TIMED, {}, files={"output_validator/a.py": checker}))
    if isinstance(result, str):
        expect(report, "JE", result)
    else:
        assert report["score"] == result


@pytest.mark.parametrize("settings, score", [
    ({".": "{on_reject: continue, grader_flags: always_accept}"}, 4),
    ({".": "{on_reject: continue, grader_flags: ignore_sample}",
      "secret": "grader_flags: accept_if_any_accepted",
      "secret/easy": "{accept_score: 30, grader_flags: min}",
      "secret/hard": "{accept_score: 70, grader_flags: min}"}, 30),
    ({".": "on_reject: continue"}, 0),
])
def test_scores_of_the_legacy_format(spar, settings, score):
    problem = scored(spar, "", settings, "testdata.yaml", {".timelimit": "2"})
    assert submit(spar, problem, SMALL_ONLY)["score"] == score


def test_samples_that_the_grader_ignores_give_no_verdict(spar):
    problem = package(spar, {"data/testdata.yaml": "grader_flags: ignore_sample",
                             "data/sample/1.ans": "5"})
    expect(submit(spar, problem), "AC")
    expect(spar.json("test", problem, "mine.py"), "WA")


def test_a_score_outside_its_range_is_a_judge_error(spar):
    problem = scored(spar, "", {"secret": "range: 0 3"}, "testdata.yaml", {".timelimit": "2"})
    expect(submit(spar, problem), "JE", "data/secret scores 4")


@pytest.mark.parametrize("change, phrase", [
    ({"secret/hard": "{max_score: 1, require_pass: easy}"}, "easy, which is no earlier group"),
    ({"secret/none": "max_score: 1"}, "none is a group with no case"),
])
def test_groups_that_cannot_be_scored_are_refused(spar, change, phrase):
    groups = {"secret/easy": "max_score: 1", "secret/hard": "max_score: 1"}
    assert phrase in spar.refusal("verify", scored(spar, TIMED, groups | change))


def rows_of(spar, problem):
    document = spar.json("verify", problem)
    [found] = document["problems"]
    return document["status"], found, {row["file"]: row for row in found["solutions"]}


def test_verify_judges_each_label_and_skips_aloud(spar):
    status, found, rows = rows_of(spar, package(spar, {
        "submissions/accepted/folder/main.py": "import other",
        "submissions/accepted/folder/other.py": RIGHT,
        "submissions/accepted/a.hs": "main = return ()",
        "submissions/accepted/old.py": "#!/usr/bin/python2\nprint 1",
        "submissions/wrong_answer/small.py": SMALL_ONLY,
        "submissions/run_time_error/crash.py": "1 / 0",
        "submissions/mixed/marked.py": "# @EXPECTED_RESULTS@: WRONG-ANSWER, TIMELIMIT\nprint(0)",
        "submissions/mixed/unmarked.py": RIGHT,
        "input_validators/grammar.ctd": "EOF"}))
    assert status == 0 and "grammar.ctd" in found["skipped"][0]
    assert {name: row["verdict"] for name, row in rows.items()} == {
        "accepted/a.hs": None, "accepted/folder": "AC", "accepted/old.py": None,
        "accepted/right.py": "AC", "mixed/marked.py": "WA", "run_time_error/crash.py": "RE",
        "wrong_answer/small.py": "WA", "mixed/unmarked.py": None}
    assert "Python 2" in rows["accepted/old.py"]["skipped"]


@pytest.mark.parametrize("source, rules, shortfall", [
    (RIGHT, "", "no case gets WA"),
    ("print(int(input()) != 7 or 1 / 0)", "", "it gets RE on secret/2"),
    ("print(int(input()) != 7 or 1 / 0)", "wrong_answer: {permitted: [WA, RTE]}", None),
    (SMALL_ONLY, "wrong_answer/{a,b}.*: {secret/1*: {permitted: [AC]}}", "WA on secret/10"),
    (SMALL_ONLY, "'*/a.py': {sample: {required: [WA]}}", "no case of sample gets WA"),
    (SMALL_ONLY, "'*/a.py': {message: hello}", "the message 'hello'"),
    (SMALL_ONLY, "'*/b.py': {message: hello}", None),
])
def test_verify_holds_a_submission_to_its_requirements(spar, source, rules, shortfall):
    status, _, rows = rows_of(spar, package(spar, {"submissions/wrong_answer/a.py": source,
                                                   "submissions/submissions.yaml": rules}))
    assert status == (1 if shortfall else 0)
    said = "".join(rows["wrong_answer/a.py"]["shortfalls"])
    assert shortfall in said if shortfall else not said


@pytest.mark.parametrize("score, status", [("40", 0), ("[50, 60]", 1)])
def test_verify_checks_a_score(spar, score, status):
    problem = scored(spar, TIMED, {"secret/easy": "max_score: 40", "secret/hard": "max_score: 60"},
                     files={"submissions/part/a.py": SMALL_ONLY, "submissions/submissions.yaml":
                            f"part: {{score: {score}, secret/hard: {{score: 0}}}}"})
    assert rows_of(spar, problem)[0] == status


def test_verify_runs_the_input_validators_with_their_arguments(spar):
    status, found, _ = rows_of(spar, package(spar, {
        "problem.yaml": NEW + "constants: {most: 50}",
        "data/secret/test_group.yaml": "input_validator_args: {bound: ['{{most}}']}",
        "input_validators/bound.py": code("""
            import sys
            sys.exit(42 if int(input()) <= int((sys.argv + ['999'])[1]) else 0)
        """)}))
    assert status == 3
    assert [fault.split(":")[0] for fault in found["faults"]] == ["secret/10 is not a valid input"]


@pytest.mark.full
def test_an_exported_kit_problem_verifies_when_read_back(spar):
    assert spar.json("export", "repeated-substring")["folder"] == "repeatedsubstring"
    status, found, rows = rows_of(spar, "repeatedsubstring")
    assert (status, found["faults"], found["skipped"]) == (0, [], [])
    assert rows["accepted/kmp.cpp"]["verdict"] == rows["accepted/library_cpp"]["verdict"] == "AC"
    assert len(rows) == len(list(ROOT.glob("solutions/repeated-substring/**/*.*"))) - 1

    expect(submit(spar, "repeatedsubstring", "print('TRUE false true false')"), "WA", "letter case")
    assert "is taken" in spar.refusal("export", "repeated-substring")


def test_an_exported_checker_and_validator_keep_their_meaning(spar):
    for name, content in {
        "problem.json": '{"schema": 1, "title": "An \\"odd\\" one", "checker": "odd.py",'
                        ' "validator": "valid.py", "constraints": {"most": 5}}',
        "odd.py": "import sys; sys.exit(0 if int(open(sys.argv[2]).read()) % 2 else 'it is even')",
        "valid.py": "import sys; sys.exit(sys.argv[1:] != ['most=5'] or int(input()) > 5)",
        "samples/1.in": "1\n", "samples/1.ans": "1\n",
        "samples/2.in": "6\n", "samples/2.ans": "1\n",
    }.items():
        spar.write(f"odd/{name}", content)
    spar.run("export", "odd", "--out", "package")
    assert spar.json("show", "package")["title"] == 'An "odd" one'
    expect(submit(spar, "package", "print(3)"), "AC")
    expect(submit(spar, "package", "print(2)"), "WA", "it is even")
    [fault] = rows_of(spar, "package")[1]["faults"]
    assert fault.startswith("secret/2-2 is not a valid input")


def test_an_export_steps_aside_for_the_problems_own_folder(spar):
    make_problems(spar, spar.folder, "runs")
    assert spar.json("export", "runs")["folder"] == "runspackage"


def test_a_checker_in_a_packages_convention_is_exported_as_it_is(spar):
    spar.write("own/problem.json", '{"schema": 1, "title": "Own", "checker": "check.py"}')
    spar.write("own/check.py", CHECKER)
    write_cases(spar.folder / "own/samples", ("1", "2"))
    spar.run("export", "own", "--out", "package")
    expect(submit(spar, "package"), "AC")
    expect(submit(spar, "package", "print(3)"), "WA", "read ['3']")

    spar.write("own/problem.json", '{"schema": 1, "title": "Own", "interactive": true}')
    assert "interact" in spar.refusal("export", "own", "--out", "other")
