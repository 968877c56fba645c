"""Writing a problem: problem.json, generated cases, and `spar verify`."""

import json

import pytest
from harness import code, expect

FILES = {
    "statement.md": "Double a number up to {{max_n}}.\n",
    "samples/1.in": "2\n",
    "samples/1.ans": "4\n",
    "validator.py": code("""
        import validation
        validation.run(lambda reader, max_n: reader.number("n", 1, max_n))
    """),
    "generator.py": code("""
        import sys
        print(dict(word.split("=") for word in sys.argv[1:])["size"])
    """),
    "solutions/right.py": "print(2 * int(input()))",
    "solutions/brute.py": "n = int(input()); print(n + n)",
    "solutions/square.py": "print(int(input()) ** 2)",
}


def write_problem(spar, files=(), **changes):
    manifest = {
        "schema": 1, "title": "Double", "constraints": {"max_n": 200000},
        "validator": "validator.py", "generator": "generator.py",
        "solutions": {"folder": "solutions", "reference": "right.py", "brute_force": "brute.py",
                      "labels": {"right.py": ["AC"], "square.py": ["WA", "TLE"]}},
        "cases": [{"name": "one", "input": "1\n"}, {"name": "large", "family": "any", "size": 900}],
    }
    all_files = FILES | {"problem.json": json.dumps(manifest | changes)} | dict(files)
    for name, content in all_files.items():
        spar.write(f"double/{name}", content)
    return "double"


def test_a_sound_problem_verifies(spar):
    document = spar.json("verify", write_problem(spar))
    assert (document["status"], document["ok"]) == (0, True)
    [problem] = document["problems"]
    assert (problem["name"], problem["ok"]) == ("double", True)
    assert [(row["file"], row["expected"], row["verdict"]) for row in problem["solutions"]] == [
        ("right.py", ["AC"], "AC"), ("square.py", ["WA", "TLE"], "WA"), ("brute.py", ["AC"], "AC")]
    assert spar.json("show", "double")["statement"] == "Double a number up to 2·10⁵.\n"


def test_constraints_and_options_reach_the_helpers_with_their_types(spar):
    files = {
        "validator.py": code("""
            import validation
            validation.run(lambda reader, top, word: reader.number(word.upper(), 1, top))
        """),
        "generator.py": code("""
            import options
            def family(size, step, on: bool, off: bool):
                return size + step + 10 * on + 100 * off
            print(family(**options.read({"any": family})[1]))
        """),
    }
    case = {"name": "a", "family": "any", "size": 3, "args": {"step": 1, "on": True, "off": 0}}
    problem = write_problem(spar, files, constraints={"top": 500, "word": "n"}, cases=[case])
    assert spar.json("gen", problem, "--out", "out")["status"] == 0
    assert (spar.folder / "out/secret-a.in").read_text() == "14\n"


@pytest.mark.parametrize("files, status, phrase", [
    ({"solutions/square.py": "print(2 * int(input()))"}, 1, "but it is labelled WA or TLE"),
    ({"solutions/brute.py": "print(min(2 * int(input()), 99))"}, 1, "WA  on secret/large"),
    ({"samples/1.ans": "5"}, 1, "WA  on sample/1"),
    ({"samples/1.in": "02\n"}, 3, "sample/1 is not a valid input: line 1: the n has a leading 0"),
    ({"generator.py": "print(200001)"}, 3, "the case large of double is not a valid input"),
    ({"generator.py": "1 / 0"}, 3, "the generator generator.py ended with exit code 1"),
    ({"validator.py": "1 / 0"}, 3, "the validator validator.py ended with exit code 1"),
    ({"solutions/right.py": "exit(9)"}, 3, "the reference right.py ended with exit code 9"),
    ({"solutions/stray.cpp": "int main() {}"}, 3, "stray.cpp has no label"),
    ({"statement.md": "{{max_m}}"}, 3, "uses max_m, which is no constraint"),
])
def test_verify_finds(spar, files, status, phrase):
    result = spar.run("verify", write_problem(spar, files))
    assert result.returncode == status
    assert phrase in result.stdout and "not verified" in result.stdout
    assert spar.json("verify", "double")["ok"] is False


def test_a_language_that_is_not_installed_is_skipped_aloud(fresh):
    fresh.configure(languages={"rare": {"extensions": [".rare"], "run": ["no-such-tool"]}})
    solutions = {"folder": "other", "labels": {"a.rare": ["AC"]}}
    result = fresh.run("verify", write_problem(fresh, {"other/a.rare": "x"}, solutions=solutions,
                                               cases=[]))
    assert result.returncode == 0
    assert "skipped" in result.stdout and "no-such-tool" in result.stdout


def test_a_broken_problem_is_not_blamed_on_the_submission(spar):
    problem = write_problem(spar, {"generator.py": "1 / 0"})
    report = spar.json("submit", problem, "double/solutions/right.py")
    assert report["status"] == 3
    expect(report, "JE", "generator.py", "ZeroDivisionError")


def test_cases_follow_every_change(spar):
    def generated(files=(), **changes):
        spar.run("gen", write_problem(spar, files, **changes), "--out", "out", "--force")
        return [(spar.folder / f"out/secret-large.{end}").read_text() for end in ["in", "ans"]]

    assert generated() == ["900\n", "1800\n"]
    assert generated(cases=[{"name": "large", "family": "any", "size": 5}]) == ["5\n", "10\n"]
    assert generated({"solutions/right.py": "print(0)"}) == ["900\n", "0\n"]
    for size in "78":
        module = {"generator.py": "import shared", "shared.py": f"print({size})"}
        assert generated(module)[0] == size + "\n"


def test_a_problems_programs_are_confined(spar):
    secret = spar.write("secret", "7\n")
    problem = write_problem(spar, {"generator.py": f"print(int(open('{secret}').read()))"})
    assert spar.run("verify", problem).returncode == 3
    assert spar.run("verify", problem, "--no-sandbox").returncode == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_problem_however_it_was_saved(spar, encoding):
    write_problem(spar)
    for file in (spar.folder / "double").rglob("*.*"):
        file.write_bytes(file.read_text().replace("\n", "\r\n").encode(encoding))
    assert spar.json("verify", "double")["ok"]


@pytest.mark.parametrize("changes, phrase", [
    ({"schema": 2}, "schema is 2, and this spar reads only 1"),
    ({"title": 5}, "title must be a string, not 5"),
    ({"limit": {}}, "limit is not a known key. Did you mean 'limits'?"),
    ({"limits": {"time_seconds": -1}}, "limits.time_seconds must be a number from 0.001 to 3600"),
    ({"limits": {"memory_mib": "256"}}, "limits.memory_mib must be a whole number"),
    ({"checker": "gone.py"}, "gone.py, which is not a file"),
    ({"cases": [{"name": "../x", "input": ""}]}, "cases[0].name must be 1 to 100 letters"),
    ({"cases": [{"name": "x", "input": ""}] * 2}, "cases[1] repeats the name x"),
    ({"cases": [{"name": "x"}]}, 'cases[0] needs the key "family"'),
    ({"solutions": {"folder": "solutions"}}, "needs solutions.reference"),
    ({"solutions": {"folder": "solutions", "labels": {"right.py": ["OK"]}}}, "must be one of AC"),
])
def test_a_wrong_value_is_named(spar, changes, phrase):
    message = spar.refusal("show", write_problem(spar, **changes))
    assert message.startswith("double/problem.json: ") and phrase in message


@pytest.mark.parametrize("text, phrase", [
    ('{"schema": 1,\n"title": }', "line 2, column 10"),
    ("", "not valid JSON"),
    ("[]", "must be an object"),
    ('{"schema": 1, "schema": 1}', '"schema" twice'),
    ("[" * 100_000, "the limit is 16 levels"),
    (" " * (2 << 20), "the limit is 1 MiB"),
], ids=range(6))
def test_a_malformed_file_is_refused(spar, text, phrase):
    assert phrase in spar.refusal("show", write_problem(spar, {"problem.json": text}))
