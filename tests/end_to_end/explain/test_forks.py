"""A long stress test forks C and C++ programs instead of starting them. It must miss nothing."""

import pytest
from harness import code

LATE = 333

# The constructor reads the input, and the destructor prints, so each must run once for each input.
ECHO = code("""
    #include <unistd.h>
    #include <cstdio>
    #include <cstdlib>
    int n, calls;
    struct Whole {
      Whole() { scanf("%d", &n); }
      ~Whole() { printf("%d\\n", n); }
    } whole;
    int main() {
      n += calls++;
      if (n == LATE) { FAULT; }
    }
""").replace("LATE", str(LATE))


def stress(spar, source, name="mine.cpp", generator="import sys; print(sys.argv[1])"):
    return spar.json("stress", spar.write(name, source), "--gen", spar.write("gen.py", generator),
                     "--against", spar.write("brute.cpp", ECHO.replace("FAULT", "")),
                     "--count", LATE + 10, "--seconds", 600, "--time-limit", 0.5, "--no-explain")


@pytest.mark.parametrize("fault, verdict", [
    ("++n", "WA"), ("return 1", "RE"), ("abort()", "RE"), ("_exit(0)", "WA"),
    ("for (volatile int on = 1; on;) {}", "TLE"), ("pause()", "TLE"),
])
def test_a_late_fault_is_found(confined, fault, verdict):
    document = stress(confined, ECHO.replace("FAULT", fault))
    assert (document["verdict"], document["runs"]) == (verdict, LATE)


def test_late_runs_are_forked(confined):
    """Only there does a program find the server's files beside it."""
    assert stress(confined, ECHO.replace("FAULT", 'n += access(".input", F_OK)'))["verdict"] == "AC"


def test_a_failure_that_a_plain_run_does_not_repeat_is_none(spar):
    source = ECHO.replace("FAULT", 'n += access(".input", F_OK) + 1')
    assert stress(spar, source)["verdict"] == "AC"


def test_a_program_that_takes_the_names_the_server_uses_is_run_plainly(spar):
    source = code(f"""
        #include <stdio.h>
        int waitpid[9];
        int main(void) {{ int n; scanf("%d", &n); printf("%d\\n", n + (n == {LATE})); }}
    """)
    document = stress(spar, source, "mine.c")
    assert (document["verdict"], document["runs"]) == ("WA", LATE)
