"""`spar debug`, with the debugger's commands on stdin."""

import pytest
from harness import code, write_cases

CRASH_IN_C = code("""
    #include <stdio.h>
    int main(void) {
      int n, a[3] = {0};
      if (scanf("%d", &n) != 1) return 1;
      printf("%d\\n", a[n]);
    }""")


@pytest.fixture
def debug(spar):
    spar.environment["SPAR_SANDBOX"] = "landlock"
    spar.skip_unless_confined()
    del spar.environment["SPAR_SANDBOX"]

    def session(commands, *arguments):
        with spar.write("commands.txt", commands.replace(";", "\n") + "\nq\n").open() as typed:
            result = spar.run("debug", *arguments, stdin=typed)
        assert result.returncode == 0, result.stderr
        return result.stdout + result.stderr

    return session


def test_gdb_stops_in_the_users_file_on_the_last_failing_input(spar, debug):
    cases = write_cases(spar.folder / "my cases", ("1\n", "0\n"), ("123456789\n", "none\n"))
    source = spar.write("it's here/my a.c", CRASH_IN_C)
    spar.run("submit", cases, source, "--no-explain")
    shown = debug("c;p n", source)
    assert "my a.c:5" in shown and 'printf("%d\\n", a[n]);' in shown and "= 123456789" in shown
    assert "$1 = 1\n" in debug("b 5;c;p n", cases, source, "--case", 1)


def test_pdb_finds_a_failing_case_and_can_start_again(spar, debug):
    write_cases(spar.folder, ("1\n", "1\n"), ("0\n", "0\n"))
    spar.write("a.py", "n = int(input())\nprint(1 // n)\n")
    shown = debug("c;p ('crashed', n);run;b a.py:2;c;p ('again', n)", "a.py")
    assert "ZeroDivisionError" in shown and "> a.py(2)" in shown
    assert "('crashed', 0)" in shown and "('again', 0)" in shown


def test_the_program_is_confined_under_either_debugger(spar, debug):
    secret = spar.write("secret.txt", "x")
    spar.write("a.c", f'#include <stdio.h>\nint main(void) {{ puts(fopen("{secret}", "r") '
                      '? "it " "opened" : "was " "refused"); }')
    spar.write("a.py", f"import os\nprint('it ' + 'opened' * len(open('{secret}').read()))")
    for source, refusal in ("a.c", "was refused"), ("a.py", "PermissionError"):
        assert refusal in debug("c", source, "--input", secret)
        assert "it opened" in debug("c", source, "--input", secret, "--no-sandbox")


def test_what_cannot_be_debugged_is_said(spar):
    write_cases(spar.folder, ("1\n", "1\n"))
    for name, phrase in ("a.py", "has failed on no input yet"), ("A.java", "C, C++ and Python"):
        result = spar.run("debug", spar.write(name, "print(1)"))
        assert result.returncode == 2 and phrase in result.stderr
