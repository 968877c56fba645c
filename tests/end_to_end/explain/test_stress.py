"""`spar stress`, with a kit problem and with a contestant's own three files."""

from pathlib import Path

import pytest
import subarray
from harness import ROOT, code, write_cases

C_GENERATOR = code("""
    #include <stdio.h>
    #include <stdlib.h>
    int main(int argc, char** argv) {
      srand(atoi(argv[1]));
      int n = 3 + rand() % 6;
      printf("%d\\n", n);
      while (n--) printf("%d%c", rand() % 50 - 45, n ? ' ' : '\\n');
    }
""")


def counterexample(document):
    assert (document["status"], document["verdict"]) == (1, "WA"), document
    return document["explanation"]["counterexample"]


def test_a_difference_is_found_and_shrunk(confined):
    found = counterexample(confined.json(*subarray.files(confined)))
    assert (found["input"], found["expected"], found["output"]) == ("1\n-1\n", "-1\n", "0\n")
    assert (found["verdict"], found["shrunk"], found["out_of_time"]) == ("WA", True, False)
    assert found["validity"] == "generator"


def test_the_screen_gives_the_seed_the_input_and_the_next_step(spar):
    command = subarray.files(spar, name="my file.c")
    runs = spar.json(*command)["runs"]
    assert spar.run(*command).stdout == code(f"""
        my file.c against brute.py
        Wrong answer on run {runs} (gen.py {runs})

        Smallest failing input
          1
          -1
        expected     yours
          -1           0
        line 1, token 1: expected -1, got 0
        Saved as a test. Try it again: spar test 'my file.c'
    """)


def test_a_clean_run_stops_at_the_count_and_says_what_it_covered(spar):
    command = "stress", "two-copies", ROOT / "solutions/two-copies/kmp.py", "--seconds", 600
    document = spar.json(*command, "--count", 150, "--seed", 7)
    assert [document[key] for key in ("status", "verdict", "runs", "seed")] == [0, "AC", 150, 7]
    assert "explanation" not in document
    assert document["coverage"]["exhaustive_to_bytes"] == 6
    assert {"few-letters", "one-letter-repeated"} <= set(document["coverage"]["families"])
    assert "every input of up to 6 bytes" in spar.run(*command, "--count", 150).stdout


def test_it_stops_when_the_time_is_up(spar):
    document = spar.json(*subarray.files(spar, subarray.RIGHT), "--seconds", 0.3)
    assert (document["status"], document["verdict"]) == (0, "AC") and document["runs"] > 0


@pytest.mark.parametrize("kit", [False, True])
def test_a_seed_gives_one_result_for_any_jobs(spar, kit):
    command = (("stress", "two-copies", ROOT / "solutions/two-copies/wrong/ignores_case.py")
               if kit else subarray.files(spar))

    def result(seed, jobs):
        document = spar.json(*command, "--seed", seed, "--jobs", jobs, "--seconds", 600,
                             "--no-explain")
        return document["runs"], counterexample(document)["input"]

    assert result(5, 1) == result(5, 2) == result(5, 6) != result(6, 2)


@pytest.mark.full
def test_the_whole_alphabet_is_tried(spar):
    source = spar.write("mine.py", code("""
        text, pattern = input(), input()
        print(-1 if "~" in pattern else text.find(pattern))
    """))
    found = counterexample(spar.json("stress", "find-first", source, "--seconds", 600))
    assert found["input"] == "~\n~\n"


@pytest.mark.parametrize("name, generator", [
    ("gen.c", C_GENERATOR),
    ("gen.py", "import os; print(3); print(*[-1 - byte % 9 for byte in os.urandom(3)])"),
], ids=["c", "urandom"])
def test_randomness_that_is_not_captured_shrinks_by_the_shape(spar, name, generator):
    command = subarray.files(spar, generator=generator, generator_name=name)
    found = counterexample(spar.json(*command))
    assert (found["input"], found["validity"]) == ("2\n-1 -1\n", "inferred")
    assert found["assumptions"] == ["n can be 2 (the least seen is 3)"]
    assert int(Path(found["original_file"]).read_text().split()[0]) >= 3

    validator = spar.write("valid.py", subarray.VALIDATOR)
    assert counterexample(spar.json(*command, "--validator", validator))["input"] == "1\n-1\n"


def test_a_checker_allows_many_right_answers(spar):
    command = subarray.files(spar, "print(max(map(int, open(0).read().split()[1:])))", "mine.py",
                             brute="input(); print(input().split()[0])")
    checker = spar.write("member.py", code("""
        import sys
        given, output = (open(path).read().split() for path in sys.argv[1:3])
        sys.exit(output[0] not in given[1:])
    """))
    assert spar.json(*command, "--count", 10)["verdict"] == "WA"
    assert spar.json(*command, "--count", 10, "--checker", checker)["verdict"] == "AC"


@pytest.mark.parametrize("change, phrase", [
    ({"generator": "1 / 0"}, "the generator gen.py, given 1, ended with exit code 1"),
    pytest.param({"generator": "while True: pass"},
                 "the generator gen.py, given 1, went over the time limit", marks=pytest.mark.full),
    ({"generator": "int main(", "generator_name": "gen.c"}, "gen.c does not compile"),
    ({"brute": "[][0]"}, "the brute force brute.py ended with exit code 1"),
    pytest.param({"brute": "import time; time.sleep(999)"}, "the brute force brute.py ",
                 marks=pytest.mark.full),
], ids=["generator-crash", "generator-hang", "generator-syntax", "brute-crash", "brute-hang"])
def test_a_faulty_helper_is_blamed_by_name(spar, change, phrase):
    document = spar.json(*subarray.files(spar, **change))
    assert (document["status"], document["verdict"]) == (3, "JE")
    assert phrase in document["error"] and "explanation" not in document


def test_an_invalid_input_is_blamed_on_the_generator(spar):
    result = spar.run(*subarray.files(spar, generator="print('2\\n-1')"),
                      "--validator", spar.write("valid.py", subarray.VALIDATOR))
    assert result.returncode == 3
    assert "gen.py printed an input that is not valid" in result.stdout


@pytest.mark.parametrize("generator, warning", [
    ("pass", "gen.py printed nothing"),
    ("import random; random.seed(1); print(1, random.randint(1, 99), sep='\\n')", "the same input"),
])
def test_an_idle_generator_gets_a_warning(spar, generator, warning):
    assert warning in spar.run(*subarray.files(spar, generator=generator), "--count", 20).stderr


def test_a_silent_brute_force_is_suspected(spar):
    assert "brute.py printed nothing" in spar.run(*subarray.files(spar, brute="pass")).stderr
    assert "spar saved mine.c --clear" in spar.run("test", "mine.c").stderr


def test_a_count_that_is_not_reached_is_said_to_be(spar):
    command = subarray.files(spar, subarray.RIGHT)
    assert "before run 99999" in spar.run(*command, "--count", 99999, "--seconds", 0.1).stderr
    assert spar.run(*command, "--count", 3).stderr == ""


def test_a_run_that_tested_nothing_is_no_success(spar):
    document = spar.json(*subarray.files(spar, generator="pass"), "--count", 5)
    assert (document["status"], document["verdict"]) == (3, "JE")


def test_a_size_that_lower_draws_do_not_reach_is_found_by_another_seed(spar):
    generator = subarray.GENERATOR.replace("randint(1, 12)", "choice([60, 30, 2])")
    source = subarray.RIGHT.replace("here > 0 ? here + x : x", "x")
    for seed in 1, 2, 3:
        document = spar.json(*subarray.files(spar, source, generator=generator), "--seed", seed)
        assert counterexample(document)["input"] == "2\n1 1\n"


def test_a_long_input_is_shown_by_both_ends(spar):
    generator = "print(*range(100), sep='\\n')"
    screen = spar.run(*subarray.files(spar, "print(0)", "a.py", generator, brute="print(1)")).stdout
    assert "  11\n  (76 lines left out)\n  88\n" in screen and "  99\n" in screen


def test_a_sound_generator_gets_none(spar):
    assert spar.run(*subarray.files(spar, subarray.RIGHT), "--count", 100).stderr == ""


def test_a_source_that_does_not_compile(spar):
    document = spar.json(*subarray.files(spar, "int main("))
    assert (document["status"], document["verdict"]) == (1, "CE")
    assert "mine.c:1" in document["compile"]["message"]


@pytest.mark.parametrize("arguments, phrase", [
    (["mine.c"], "such as brute.cpp beside yours) and --gen GENERATOR"),
    (["mine.c", "--against", "right.py"], "needs --gen GENERATOR"),
    (["mine.c", "--against", "right.py", "--gen", "gone.py"], "gone.py"),
    (["find-all"], "FILE is required"),
    (["find-all", "mine.c", "--count", "0"], "--count takes a whole number from 1"),
])
def test_bad_usage(spar, arguments, phrase):
    spar.write("mine.c", subarray.WRONG)
    spar.write("right.py", subarray.BRUTE)
    assert phrase in spar.refusal("stress", *arguments)


def test_a_manifest_beside_the_source_gives_the_rules(spar):
    spar.write("problem.json", '{"schema": 1, "title": "Near", "float_tolerance": 0.1}')
    write_cases(spar.folder / "samples", ("1", "1"))
    report = spar.json("stress", spar.write("mine.py", "print(1.01)"), "--count", 3,
                       "--against", spar.write("brute.py", "print(1)"),
                       "--gen", spar.write("gen.py", "print(1)"))
    assert report["verdict"] == "AC"


@pytest.mark.parametrize("from_seed, verdict", [(1, "JE"), (5, "AC")])
def test_seconds_hold_though_the_generator_hangs(spar, from_seed, verdict):
    generator = subarray.GENERATOR + f"while int(sys.argv[1]) >= {from_seed}: pass"
    document = spar.json(*subarray.files(spar, subarray.RIGHT, generator=generator), "--seconds", 2)
    assert document["verdict"] == verdict
    assert (f"gen.py, given {from_seed}, went over the time limit of the search, 2 s"
            in document.get("error", document["stderr"]))
