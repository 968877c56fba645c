"""The lines that an explanation names. test_slips.py has whole programs of each kind."""

import os
import shutil

import pytest
from harness import SYSTEM_PATH, code, write_cases

DOUBLES = [(f"{n}\n", f"{2 * n}\n") for n in range(1, 13)]
PATIENT = "--explain-seconds", 30


def explain(spar, name, source, cases, *flags):
    folder = write_cases(spar.folder / "cases", *cases)
    report = spar.json("submit", folder, spar.write(name, code(source)), *PATIENT, *flags)
    return report.get("explanation", {})


def summary(explanation):
    return [(found["kind"], found["name"], found["line"], found["confidence"])
            for found in explanation.get("lines", [])]


def in_c(*statements):
    """The statements stand on line 4 and those after it."""
    return ("#include <stdio.h>\n#include <stdlib.h>\n"
            'int main(void) { int n; scanf("%d", &n);\n' + "\n".join(statements) + "\n}\n")


def test_a_finding_on_the_screen_and_in_json(spar):
    source = in_c("int sum = 0;", "for (int i = 0; i <= 2; i++) sum += n;", 'printf("%d", sum);')
    first = explain(spar, "a.c", source, DOUBLES)["lines"][0]
    detail = ("With `for (int i = 0; i < 2; i++) sum += n;` in its place, the program passes this "
              "input and the 11 others that spar tried.")
    assert first == {"kind": "pitfall", "name": "small-change", "confidence": "likely",
                     "file": "a.c", "line": 5, "text": "for (int i = 0; i <= 2; i++) sum += n;",
                     "detail": detail}
    screen = spar.run("submit", "cases", "a.c", *PATIENT).stdout
    assert (f"small-change in a.c, line 5\n  5 │ {first['text']}\n"
            f"  This is probably the cause.\n  {detail}\n") in screen
    assert list(explain(spar, "a.c", source, DOUBLES, "--no-lines")) == ["counterexample", "notes"]


@pytest.mark.full
def test_a_wrong_idea_and_the_usual_noise_name_no_line(spar):
    source = """
        #include <bits/stdc++.h>
        using namespace std;
        int n;
        int square(int n) { return n * n; }
        int main() {
          int unused;
          scanf("%d", &n);
          vector<int> v(n);
          int count = v.size();
          for (int i = 0; i < v.size(); i++) if (i > 3 && i < 9 || i == 1) count += square(i) % 7;
          printf("%d\\n", count * count + 5);
        }
    """
    assert summary(explain(spar, "a.cpp", source, DOUBLES, "--explain-seconds", 10)) == []


@pytest.mark.full
def test_a_change_that_mends_only_the_failing_input_is_not_offered(spar):
    cases = [(f"{n}\n", f"{n * n * n + 1}\n") for n in range(12)]
    assert summary(explain(spar, "a.py", "n = int(input())\nprint(2 * n + 1)\n", cases)) == []


def test_a_fault_that_passing_inputs_have_too_is_not_the_cause(confined):
    source = in_c("volatile int hash = 2000000000; hash += hash;", "int a[5] = {0};",
                  "volatile int* p = a; n += p[n == 7 ? 5 : 0] * 0 + (n == 7);",
                  'printf("%d", 2 * n);')
    explanation = explain(confined, "a.c", source, DOUBLES)
    assert summary(explanation) == [("undefined", "stack-buffer-overflow", 6, "certain"),
                                    ("undefined", "signed-integer-overflow", 4, "further")]
    assert explanation["crash"]["line"] == 6


def test_a_warning_on_a_line_that_does_not_run_comes_last(spar):
    source = in_c("if (n < 0)", '  printf("%s", n);', "if (0 < n < n + 1)", "  n *= n + 7;",
                  'printf("%d", n);')
    assert summary(explain(spar, "a.c", source, DOUBLES[:2])) == [
        ("warning", "-Wparentheses", 6, "likely"), ("warning", "-Wformat", 5, "further")]


UNSET = in_c("int* volatile used = malloc(64); for (int i = 0; i < 16; i++) used[i] = 9;",
             "free(used);", "volatile int* sums = malloc(64);", "sums[9] += 2 * n;",
             'printf("%d", sums[9]);')


def test_valgrind_runs_confined(confined):
    assert summary(explain(confined, "a.c", UNSET, DOUBLES)) == [
        ("uninitialised", "unset-memory", 6, "certain"),
        ("uninitialised", "uninitialised-read", 8, "certain")]


@pytest.mark.full
def test_without_valgrind_it_says_what_to_install(spar):
    (spar.folder / "tools").mkdir()
    for tool in "gcc", "as", "ld", "ld.gold", "gcov":
        if found := shutil.which(tool, path=SYSTEM_PATH):
            os.symlink(found, spar.folder / "tools" / tool)
    spar.environment["PATH"] = str(spar.folder / "tools")
    explanation = explain(spar, "a.c", UNSET, DOUBLES)
    assert any("sudo apt install valgrind" in note for note in explanation["notes"])
    assert "uninitialised" in [found["kind"] for found in explanation["lines"]]


@pytest.mark.full
def test_a_profile_names_a_line_of_the_users_own_header(confined):
    confined.write("text.h", "#include <string.h>\nint has_more(char* s, int i) {\n"
                             "  return i < strlen(s);\n}\n")
    source = '#include "text.h"\nchar s[3000000]; int write, open;\n' + in_c(
        "memset(s, 'a', n);", "for (int i = 0; has_more(s, i); i++) s[i] = 'b';", "puts(s);")
    found = explain(confined, "a.c", source, [("2999999\n", "")], "--time-limit", 0.3,
                    "--explain-seconds", 6)["lines"][0]
    assert (found["name"], found["file"], found["line"]) == ("strlen", "text.h", 3)


@pytest.mark.full
def test_a_slow_line_in_a_python_thread(spar):
    source = """
        import threading
        def main():
            seen = []
            for i in range(int(input())):
                if i not in seen:
                    seen.append(i)
        threading.Thread(target=main).start()
    """
    explanation = explain(spar, "a.py", source, [("900000\n", "")], "--time-limit", 0.5,
                          "--explain-seconds", 6)
    assert summary(explanation)[0][:3] == ("hot", "linear-search", 5)


@pytest.mark.full
def test_python_that_is_merely_slow_is_sent_to_pypy(spar):
    source = """
        def main():
            total, parts = 0, [1, 2, 3]
            for i in range(int(input())):
                total = max(total, parts[i % 3] + i % 7 + i % 5)
            print(total)
        main()
    """
    explanation = explain(spar, "a.py", source, [("50000000\n", "13\n")], "--time-limit", 2,
                          "--explain-seconds", 8)
    assert summary(explanation) == [("pitfall", "pypy", 0, "likely")]
    assert "--lang pypy" in explanation["lines"][0]["detail"]


@pytest.mark.full
def test_the_growth_on_a_grid_is_held_against_its_cells(spar):
    source = """
        n = int(input())
        print(sum(sum(range(60)) * 0 + int(c) for _ in range(n) for c in input()))
    """
    cases = [(f"{n}\n" + ("1" * n + "\n") * n, f"{n * n}\n") for n in (2, 3, 1500)]
    explanation = explain(spar, "a.py", source, cases, "--time-limit", 0.4, "--no-lines",
                          "--explain-seconds", 3)
    assert explanation["growth"]["input_exponent"] == 2


@pytest.mark.parametrize("name, source, verdict, expected", [
    ("macro.c", "#define rep(i, n) for (int i = 0; i < n; i++)\n" + in_c(
        "rep(i, n) {", "  for (int j = 0; j < 3; j++) n ^= 0;", "  i--;", "}"),
     "TLE", ("endless-loop", 5)),
    ("prints.c", in_c("do {", '  printf("%d\\n", n);', "} while (n);"), "OLE", ("endless-loop", 4)),
    ("tail.c", "volatile int v; int down(int n) {\n  return n == 0 ? 0 : down(v | 1);\n}\n" + in_c(
        'printf("%d", down(n));'), "TLE", ("endless-recursion", 2)),
], ids=["macro", "output", "tail-call"])
@pytest.mark.full
def test_what_never_ends_is_named(spar, name, source, verdict, expected):
    explanation = explain(spar, name, source, DOUBLES[:1], "--time-limit", 1, "--output-limit", 4)
    assert explanation["counterexample"]["verdict"] == verdict
    assert summary(explanation)[0][1:3] == expected


@pytest.mark.parametrize("name, source, line", [
    ("a.c", in_c('printf("? %d\\n", n);', 'scanf("%d", &n);'), 5),
    ("a.py", "import sys\nn = sys.stdin.readline()\nsys.stdout.write(n)\nsys.stdin.readline()", 4),
    ("A.java", """
        class A { public static void main(String[] arguments) {
          var in = new java.util.Scanner(System.in);
          new java.io.PrintWriter(System.out).println(in.nextInt());
          in.nextInt();
        } }
     """, 4),
], ids=["c", "python", "java"])
@pytest.mark.full
def test_a_program_that_waits_for_its_interactor(spar, name, source, line):
    talk = spar.write("talk.py", "print(1, flush=True); input(); print(2, flush=True)")
    [found] = explain(spar, name, source, DOUBLES[:1], "--interactor", talk,
                      "--time-limit", 0.5)["lines"]
    assert (found["kind"], found["line"]) == ("stuck", line)
    assert "waits here for input" in found["detail"]


@pytest.mark.parametrize("name, source, line, words", [
    ("heap.c", in_c("char* small = calloc(9, 1);", "volatile char* big = malloc(200 << 20);",
                    "for (int i = 0; i < 200 << 20; i += 999) big[i] = *small;"),
     5, "allocates about 200 MiB"),
    ("local.c", in_c("volatile char a[9];", "volatile int table[9000][9000];",
                     "table[0][n] = a[0] = 1;"), 5, "`table` takes 309 MiB"),
    ("deep.c", "int down(volatile int n) {\n  n++;\n  return down(n) / (n | 1) + n;\n}\n" +
     in_c("down(n);"), 3, "recursion in `down`"),
    ("rows.py", "few = [0] * 1000\nrows = []\nwhile True:\n    rows.append([0] * 5000)\n",
     4, "allocates"),
    ("deep.py", "import sys\nsys.setrecursionlimit(10**9)\ndef down(n):\n    return down(n) + 1\n"
     "down(1)\n", 4, "recursion in `down`"),
], ids=lambda value: value if str(value).endswith((".c", ".py")) else "")
@pytest.mark.full
def test_what_takes_the_memory_is_named(spar, name, source, line, words):
    first = explain(spar, name, source, DOUBLES[:1], "--memory-limit", 64)["lines"][0]
    assert first["line"] == line and words in first["detail"], first


@pytest.mark.parametrize("statements, answer, expected, words", [
    (['puts("Yes");'], "YES", ("letter-case", 4), "--checker nocase"),
    (['printf("%.2f", n / 3.0);'], "0.333333", ("rounding", 4), "--float-tolerance 1e-2"),
    (['printf("The answer is ");', 'printf("%d", n);'], "1", ("stray-text", 4), "`The answer is`"),
    (['printf("%d\\n", n + 5);', 'printf("%d\\n", n + 6);', 'printf("%d", n);'], "1",
     ("debug-output", 4), "stderr"),
    (["for (int i = 0; i < 3; i++)", '  printf("%d", i);'], "0 1 2", ("missing-space", 5), "space"),
    (['printf("%d", n);', "return 1;"], "1", ("exit-code", 5), "exit code 1"),
    (["unsigned x = n * 70000;", "x *= x;", 'printf("%u", x);'], "4900000000",
     ("32-bit-wrapping", 0), "long long"),
], ids=lambda value: value[0] if isinstance(value, tuple) else "")
def test_a_pitfall_is_named(spar, statements, answer, expected, words):
    first = explain(spar, "a.c", in_c(*statements), [("1\n", answer + "\n")])["lines"][0]
    assert (first["kind"], first["name"], first["line"]) == ("pitfall", *expected)
    assert words in first["detail"]


@pytest.mark.parametrize("statement, name", [
    ("dbg(n);", "debug-output"), ("sum = accumulate(v.begin(), v.end(), 0);", "32-bit-wrapping")])
@pytest.mark.full
def test_a_pitfall_of_cpp_is_named(spar, statement, name):
    source = f"""
        #include <bits/stdc++.h>
        using namespace std;
        #define dbg(x) cout << x << endl
        int main() {{
          long long n; cin >> n; vector<long long> v(2, n); long long sum = 2 * n;
          {statement}
          cout << sum;
        }}
    """
    first = explain(spar, "a.cpp", source, [("2000000000\n", "4000000000\n")])["lines"][0]
    assert (first["name"], first["line"]) == (name, 6)


def test_a_header_of_windows_is_named_with_or_without_an_explanation(spar):
    source = "#include <stdio.h>\n#include <conio.h>\nint main(void) {}\n"
    assert summary(explain(spar, "a.c", source, DOUBLES[:1])) == [
        ("pitfall", "compile-error", 2, "certain")]
    assert "conio.h is only on Windows" in spar.run("test", "cases", "a.c").stdout


def test_a_line_is_shown_as_text(spar):
    [found] = explain(spar, "a.py", 'print("\x1b[2J?")\nprint(2)\n', DOUBLES[:1])["lines"]
    assert found["text"] == 'print("\\x1b[2J?")' and "\x1b" not in found["detail"]
