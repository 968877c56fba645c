"""What `spar submit` says after the verdict."""

import json
import signal
import subprocess
import time
from pathlib import Path

import pytest
from harness import code, expect, write_cases

# The problem: print the length of a word.
LENGTH = {
    "problem.json": json.dumps({
        "schema": 1, "title": "Length", "limits": {"time_seconds": 1},
        "validator": "validator.py", "generator": "generator.py",
        "solutions": {"folder": ".", "reference": "right.c", "labels": {}},
        "cases": [{"name": "short", "input": "competitive\n"},
                  {"name": "long", "family": "any-word", "size": 400000}]}),
    "validator.py": code("""
        import validation
        validation.run(lambda reader: reader.word("word", validation.LOWERCASE, 1, 400000))
    """),
    "generator.py": code("""
        import options, strings
        arguments = options.read({"any-word": lambda size: None})[1]
        print(strings.random_word(arguments["size"], strings.LOWERCASE))
    """),
    "right.c": code("""
        #include <stdio.h>
        int main(void) { int n = 0; while (getchar() > 10) ++n; printf("%d\\n", n); }
    """),
}


def in_c(statements):
    """A right solution with `statements` on its line 6."""
    return code("""
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <unistd.h>
        char s[400009]; int main(void) { scanf("%s", s); volatile int n = strlen(s);
          STATEMENTS
          printf("%d\\n", n); }
    """).replace("STATEMENTS", statements)


@pytest.fixture
def submit(spar):
    for name, content in LENGTH.items():
        spar.write(f"length/{name}", content)

    def command(source, *flags, name="mine.c"):
        spar.write(name, source)
        return "submit", "length", name, "--explain-seconds", 60, *flags

    return command


@pytest.mark.full
def test_a_fault_that_needs_size_is_narrowed_to_its_threshold(spar, submit):
    command = submit(in_c("n = (unsigned short)n;"), "--no-lines")
    found = spar.json(*command)["explanation"]["counterexample"]
    assert (found["expected"], found["output"], found["cut"]) == ("65536\n", "0\n", True)
    assert found["input"] == "a" * 65536
    assert Path(found["input_file"]).read_text() == "a" * 65536 + "\n"
    screen = spar.run(*command).stdout
    assert "  'a' × 65536\n" in screen and f"The whole input is in {found['input_file']}" in screen


def test_shrinking_keeps_the_kind_of_failure(spar, submit):
    report = spar.json(*submit(in_c("if (n > 4) abort(); n = 0;")))
    found = report["explanation"]["counterexample"]
    assert (report["verdict"], found["verdict"], found["input"]) == ("RE", "RE", "aaaaa\n")


def test_a_failure_that_does_not_repeat_is_flaky(spar, submit):
    source = in_c("unsigned char coin; getentropy(&coin, 1); n += coin % 2;")
    cases = write_cases(spar.folder / "coins", *[("a\n", "1\n")] * 40)
    reports = (spar.json("submit", cases, spar.write("coin.c", source), "--explain-seconds", 60)
               for _ in range(3))
    # Eleven more runs all fail once in 2048 times, so one of three tries is enough.
    found = next(report["explanation"] for report in reports
                 if report["explanation"]["counterexample"]["flaky"])
    assert "flaky" in found["notes"][0]


@pytest.mark.parametrize("verdict, statements, kind", [
    ("RE", "volatile int* volatile p = 0; *p = n;", "null-pointer-use"),
    ("RE", "volatile int zero = 0; n /= zero;", "integer-divide-by-zero"),
    ("WA", "n *= 2000000000; n /= 2000000000;", "signed-integer-overflow"),
    ("WA", "char* p = calloc(n, 1); n += 1 + (p[n] & 1);", "heap-buffer-overflow"),
])
def test_sanitizers_name_the_fault_and_its_line(confined, submit, verdict, statements, kind):
    report = confined.json(*submit(in_c(statements)))
    crash = report["explanation"]["crash"]
    assert (report["verdict"], crash["kind"]) == (verdict, kind)
    assert (crash["file"], crash["line"], crash["text"]) == ("mine.c", 6, statements)


def test_a_library_assertion_is_traced_to_the_users_own_header(spar, submit):
    spar.write("last.hpp", "#include <vector>\nint last(std::vector<int> v) { return v[1]; }")
    source = '#include "last.hpp"\nint main() { return 1 + (last({1}) & 1); }'
    screen = spar.run(*submit(source, name="mine.cpp")).stdout
    assert "index-out-of-bounds in last.hpp, line 2\n  2 │ int last(" in screen


def test_endless_recursion_is_a_stack_overflow(spar, submit):
    source = "int down(volatile int n) {\nreturn down(n + 1) / (n | 1) + n; }\n" + in_c("down(0);")
    crash = spar.json(*submit(source, "--memory-limit", 32))["explanation"]["crash"]
    assert crash["kind"] == "stack-overflow" and crash["line"] in (1, 2)


def test_a_large_local_array_is_not_taken_for_a_recursion(spar):
    spar.judge("a.c", "int main(int n, char** v) { volatile char a[1 << 29] = {1}; return a[n]; }")
    assert "local arrays" in spar.json("submit", "cases", "a.c")["explanation"]["crash"]["detail"]


def test_a_plain_mistake_has_no_crash(spar, submit):
    assert "crash" not in spar.json(*submit(in_c("n += 1;")))["explanation"]


@pytest.mark.parametrize("name, source, kind, smallest", [
    ("mine.py", """
        import json
        def parse(word):
            return json.loads(word) if len(word) > 2 else len(word)
        print(parse(input()))
     """, "JSONDecodeError", "aaa\n"),
    ("Mine.java", """
        class Mine { public static void main(String[] args) {
          String word = new java.util.Scanner(System.in).next();
          System.out.println(Integer.parseInt(word));
        } }
     """, "NumberFormatException", "a\n"),
], ids=["python", "java"])
def test_a_traceback_gives_the_users_own_line(spar, submit, name, source, kind, smallest):
    found = spar.json(*submit(code(source), name=name))["explanation"]
    assert [found["crash"][key] for key in ("kind", "file", "line")] == [kind, name, 3]
    assert found["counterexample"]["input"] == smallest


def test_a_slow_solution_gets_a_growth(spar, submit):
    report = spar.json(*submit(in_c("for (long i = 0; i < (long)n * n; ++i) continue;")))
    growth = report["explanation"]["growth"]
    assert (report["verdict"], growth["family"], growth["full_size"]) == ("TLE", "any word", 400000)
    assert len(growth["points"]) >= 3 and "counterexample" not in report["explanation"]


@pytest.mark.parametrize("statements, smallest", [
    ("while (n > 2) continue;", "aaa\n"),
    ("while (n > 40) continue;", "a" * 41 + "\n"),
    ("if (n > 1) pause();", "aa\n"),
], ids=["on-a-small-case", "on-a-large-case", "idle"])
def test_a_program_that_never_ends_gets_a_counterexample(spar, submit, statements, smallest):
    command = submit(in_c(statements), "--time-limit", 0.3, "--no-lines")
    found = spar.json(*command)["explanation"]
    assert "growth" not in found
    assert [found["counterexample"][key] for key in ("verdict", "input")] == ["TLE", smallest]


def test_out_of_time_it_shows_the_best_so_far(spar, submit):
    source = "import time; time.sleep(0.3); print(len(input()) % 65536)"
    result = spar.run(*submit(source, "--explain-seconds", 2, name="mine.py"))
    assert result.returncode == 1
    assert "Time ran out" in result.stdout and "Saved as a test" in result.stdout


def test_the_verdict_comes_first_and_an_interrupt_keeps_the_best_so_far(spar, submit):
    source = "import time; time.sleep(1); print(len(input()) % 65536)"
    with spar.start(*submit(source, name="mine.py"), stderr=subprocess.DEVNULL) as process:
        assert any("Wrong answer" in line for line in process.stdout)
        assert process.poll() is None
        time.sleep(5)
        process.send_signal(signal.SIGINT)
        assert "Saved as a test" in process.stdout.read()
        assert process.wait() == 130


def test_it_can_be_turned_off_and_on(spar, submit):
    assert "explanation" not in spar.json(*submit("print(0)", "--no-explain", name="mine.py"))
    cases = write_cases(spar.folder / "cases", ("", "1\n"))
    source = spar.write("crash.py", "1 / 0")
    assert "explanation" not in spar.json("test", cases, source)
    assert spar.json("test", cases, source, "--explain")["explanation"]["crash"]["line"] == 1


def test_plain_cases_give_the_smallest_of_those_that_fail(spar):
    cases = write_cases(spar.folder / "cases", ("long one\n", "1"), ("", "0"), ("short\n", "1"))
    report = spar.json("submit", cases, spar.write("zero.py", "print(0)"))
    expect(report, "WA")
    assert report["explanation"]["counterexample"]["input"] == "short\n"
    assert "not shrunk" in report["explanation"]["notes"][0]
    assert report["explanation"]["counterexample"]["case"] == "3"
    screen = spar.run("submit", cases, "zero.py").stdout
    assert "Wrong answer on 1 (" in screen and "Failing input: case 3, which is smaller\n" in screen
