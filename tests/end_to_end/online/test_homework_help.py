"""What homework tells a student about a failure, and what it tells the teacher."""

import json

import pytest
from packages import FILES, wrong_on

CUBE = "print(int(input()) ** 3 + 1000003)"
SECRETS = [1, 7, 4321, 98765]
CUBES = {"title": "Cubes", "statement": "Cube it.", "language": "python", "reference": CUBE,
         "cases": [{"input": "2", "sample": True}] + [{"input": str(n)} for n in SECRETS]}

# 2 <= n, and then n - 1 different numbers from 1 to n. Which is missing?
MISSING = "import sys\nn, *seen = map(int, sys.stdin.read().split())\n" \
          "print(next((k for k in range({}) if k not in seen), 0))"


def write(admin, name, form):
    admin.call("PUT", f"admin/problems/{name}/form", form)
    assert admin.checked(name)["status"] == "passed"


def answer_of(n):
    return str(n ** 3 + 1000003)


def test_a_table_of_answers_earns_nothing(admin):
    write(admin, "cubes", CUBES)
    cases = [{"input": one["input"], "answer": answer_of(int(one["input"]))} | one
             for one in CUBES["cases"]]
    write(admin, "bare", CUBES | {"reference": "", "cases": cases})
    [ann] = admin.enrol("7b", "ann")
    homework = admin.contest(["cubes", "bare"], kind="homework", group="7b")

    def sent(source, problem):
        found = ann.judged(source, problem)
        del found["source"]
        assert [n for n in SECRETS if answer_of(n) in json.dumps(found)] == []
        assert "4321" not in json.dumps(found["report"]["explanation"].get("lines"))
        return found

    table = {2: answer_of(2)}
    for _ in range(6):
        found = sent(f"print({table}.get(int(input()), 0))", "cubes")
        assert (found["verdict"], found["report"]["cases"][-1]["name"]) == ("WA", "secret/2")
        shown = found["report"]["explanation"]["counterexample"]
        assert shown["expected"].strip() == answer_of(int(shown["input"]))
        assert {one[key] for one in (found, found["report"], found["report"]["cases"][-1])
                for key in ("time_ms", "memory_kib")} == {None}
        table[int(shown["input"])] = shown["expected"].strip()

    last = f"submissions/{found['id']}"
    assert answer_of(1) in json.dumps(admin.get(last))
    admin.call("PUT", f"contests/{homework}", {"revealed": True})
    tell = "n = int(input())\nif n * n == 18671041: raise type(f'E{n}Error', (Exception,), {})(n)" \
           "\nprint(n ** 3 + 1000003)"
    only_one = "n = int(input())\nprint(n ** 3 + 1000003 - 1000 * (n == 7))"
    for source, problem in (tell, "cubes"), (only_one, "cubes"), (f"print({table[2]})", "bare"):
        found = sent(source, problem)
        assert "comes from a secret case" in found["report"]["explanation"]["notes"][0]
    assert ann.judged("print(0)", "bare")["report"]["cases"][0]["expected"]["text"] \
        == answer_of(2) + "\n"

    admin.end_now(homework)
    assert answer_of(1) in json.dumps(ann.get(last)) and ann.get(last)["time_ms"] > 0


@pytest.mark.full
def test_no_test_within_a_secret_case_is_shown_with_its_answer(admin):
    each = "for _ in range(int(input())):\n    n = int(input())\n    print({})"
    numbers = [768835601 + 7 * k for k in range(8000)]
    cases = [{"input": "\n".join(map(str, [len(some), *some])), "sample": some == [2, 3],
              "answer": "\n".join(str(3 * n) for n in some)} for some in ([2, 3], numbers)]
    form = {"title": "Thrice", "statement": "Triple each.", "language": "python", "cases": cases}
    write(admin, "bare", form)
    write(admin, "thrice", form | {"reference": each.format("3 * n")})
    [ann] = admin.enrol("7b", "ann")
    admin.contest(["bare", "thrice"], kind="homework", group="7b")
    for problem, wrong in ("bare", "3 * n % 2 ** 31"), ("thrice", "3 * n - (n == 768835608)"):
        report = ann.judged(each.format(wrong), problem)["report"]
        assert report["verdict"] == "WA" and "230650" not in json.dumps(report)
    shown = ann.judged(each.format("3 * n % 2 ** 31"), "thrice")["report"]["explanation"]
    assert shown["counterexample"]["input"].split()[-1] == "715827883"


@pytest.mark.full
def test_another_input_stands_in_for_a_small_secret_case(admin):
    [ann] = admin.enrol("7b", "ann")
    admin.contest(["find-all"], kind="homework", group="7b")
    source = "import re\ntext, pattern = input(), input()\n" \
             "found = [one.start() for one in re.finditer(pattern, text)]\n" \
             "print(len(found))\nprint(*found)"
    shown = ann.judged(source, "find-all")["report"]["explanation"]["counterexample"]
    assert shown["input"] != "aaa\naa\n" and len(shown["input"]) < 12 and "case" not in shown


def test_opposite_mistakes_are_not_grouped_by_a_forbidden_input(admin):
    inputs = ["5\n2 3 1 5", "2\n1", "2\n2", "10\n2 8 10 6 5 1 3 7 4"]
    write(admin, "missing", {
        "title": "Missing", "statement": "Which?", "language": "python",
        "reference": MISSING.format("1, n + 1"),
        "cases": [{"input": text, "sample": text == inputs[0]} for text in inputs]})
    students = admin.enrol("7b", "no-last", "no-first")
    homework = admin.contest(["missing"], kind="homework", group="7b")
    for student, bounds in zip(students, ["1, n", "2, n + 1"]):
        student.judged(MISSING.format(bounds), "missing")
    groups = admin.get(f"contests/{homework}/faults?problem=missing")["groups"]
    assert {group["students"][0]["name"]: group["input"].split() for group in groups} \
        == {"no-last": ["2", "1"], "no-first": ["2", "2"]}


@pytest.mark.full
def test_a_package_s_wrong_solution_is_named(admin):
    wrong = "# Adds where it should multiply.\nprint(2 + int(input()))"
    admin.upload("double", FILES | {"submissions/wrong_answer/adds.py": wrong,
                                    "submissions/wrong_answer/other.py": wrong_on(100)})
    [ann] = admin.enrol("7b", "ann")
    homework = admin.contest(["double"], kind="homework", group="7b")
    ann.judged("print(int(input()) + 2)", "double")
    [group] = admin.get(f"contests/{homework}/faults?problem=double")["groups"]
    assert group["students"][0]["known_fault"] \
        == {"file": "adds.py", "description": "Adds where it should multiply."}
