"""Time, memory, stack and output, under each confinement."""

import resource

import pytest
from harness import expect, write_cases

DEEP_RECURSION = """
    #include <cstdio>
    int depth(int n) {
      volatile char frame[100];
      frame[0] = 1;
      return n == 0 ? 0 : depth(n - 1) + frame[0];
    }
    int main() { std::puts(depth(1000000) == 1000000 ? "ok" : "bad"); }
"""

FITS = {
    "deep_recursion.cpp": DEEP_RECURSION,
    "local_array.c": """
        #include <stdio.h>
        int main(void) {
          volatile char local[20 << 20];
          for (int i = 0; i < 20 << 20; i += 4096) local[i] = 1;
          puts("ok");
        }
    """,
    "untouched_array.c": """
        #include <stdio.h>
        volatile char large[1500 << 20];
        int main(void) { large[0] = large[1499 << 20] = 1; puts("ok"); }
    """,
    "thread_stack.py": """
        import sys, threading
        sys.setrecursionlimit(10**6)
        threading.stack_size(512 << 20)
        def depth(n): return n and depth(n - 1) + 1
        threading.Thread(target=lambda: print("ok" if depth(10**5) == 10**5 else "bad")).start()
    """,
    "Deep.java": """
        class Deep {
          static int depth(int n) { return n == 0 ? 0 : depth(n - 1) + 1; }
          public static void main(String[] a) { if (depth(1000000) > 0) System.out.print("ok"); }
        }
    """,
    "Large.java": """
        class Large {
          public static void main(String[] a) {
            byte[] all = new byte[230 << 20];
            java.util.Arrays.fill(all, (byte) 1);
            System.out.println("ok");
          }
        }
    """,
}

TOO_LARGE = {
    "global.c": """
        volatile char large[400 << 20];
        int main(void) { for (int i = 0; i < 400 << 20; i += 4096) large[i] = 1; }
    """,
    "vector.cpp": """
        #include <vector>
        int main(int n, char**) { std::vector<char> large(2UL << 30, 1); return large[n]; }
    """,
    "refused.cpp": """
        #include <vector>
        int main(int n, char**) { std::vector<char> large(1UL << 50, 1); return large[n]; }
    """,
    "unloadable.c": """
        volatile char large[1L << 43];
        int main(void) { large[1] = 1; }
    """,
    "local_array.cpp": """
        int main(int n, char**) { volatile int table[10000][10000] = {}; return table[n][n]; }
    """,
    "huge_local_array.c": """
        #include <stdio.h>
        int main(int n, char** v) { char table[n * (1L << 36)]; return !fgets(table, 9, stdin); }
    """,
    "null.c": """
        #include <stdlib.h>
        int main(void) { volatile int* volatile table = calloc(1L << 44, 4); table[200003] = 1; }
    """,
    "checked.c": """
        #include <stdlib.h>
        int main(void) { void* volatile table = malloc(1L << 46); return table == NULL; }
    """,
    "reported.c": """
        #include <stdio.h>
        #include <stdlib.h>
        void* volatile table;
        int main(void) { if (!(table = malloc(1L << 46))) perror("malloc"); return !table; }
    """,
    "asserted.cpp": """
        #include <cassert>
        #include <new>
        char* volatile table = new (std::nothrow) char[1L << 46];
        int main() { assert(table); }
    """,
    "Threaded.java": """
        class Threaded {
          public static void main(String[] a) {
            new Thread(null, () -> System.out.println(new long[1 << 28]), "", 1 << 26).start();
          }
        }
    """,
    "threaded.py": "import threading; threading.Thread(target=lambda: [1] * (1 << 47)).start()",
    "growing.c": """
        #include <stdlib.h>
        #include <string.h>
        char* volatile last;
        int main(void) {
          for (int i = 0; i < 4000; ++i) last = memset(malloc(1 << 20), 1, 1 << 20);
        }
    """,
    "endless_recursion.c": """
        int depth(int n) { volatile int one = 1; return depth(n + 1) + one; }
        int main(void) { return depth(0); }
    """,
    "list.py": "large = [1] * (2 << 27)",
    "refused.py": "large = [1] * (1 << 47)",
    "growing.py": "large = [b'x' * (1 << 20) for _ in range(4000)]",
    "Array.java": """
        class Array { public static void main(String[] a) { long[] large = new long[1 << 28]; } }
    """,
    "Growing.java": """
        class Growing {
          public static void main(String[] a) {
            var all = new java.util.ArrayList<byte[]>();
            for (int i = 0; i < 4000; i++) all.add(new byte[1 << 20]);
          }
        }
    """,
}


@pytest.mark.parametrize("name", FITS)
def test_memory_within_the_limit(confined, name):
    expect(confined.judge(name, FITS[name], "--time-limit", 30), "AC")


@pytest.mark.parametrize("name", TOO_LARGE)
def test_memory_over_the_limit(confined, name):
    report = confined.judge(name, TOO_LARGE[name], "--time-limit", 30, "--memory-limit", 64)
    expect(report, "MLE", "memory")


def test_a_low_hard_limit_on_the_stack_is_used_with_one_warning(spar):
    def lower():
        resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, 200 << 20))

    cases = write_cases(spar.folder / "three", *[("", "ok")] * 3)
    report = spar.json("submit", cases, spar.write("deep.cpp", DEEP_RECURSION), preexec_fn=lower)
    expect(report, "AC")
    assert report["stderr"].count("keeps the stack to 200 MiB") == 1


def test_memory_of_the_judge_and_its_parent_is_not_counted(confined):
    ballast = b"x" * (400 << 20)
    # With preexec_fn the judge starts as a fork, and so with the ballast in its own peak.
    report = confined.judge("idle.c", "int main(void) {}", answer="", preexec_fn=lambda: ballast)
    expect(report, "AC")
    assert 0 < report["memory_kib"] < 8 << 10


def test_a_large_case_streams_through_program_and_judge(confined):
    def small_judge():
        resource.setrlimit(resource.RLIMIT_DATA, (64 << 20, resource.RLIM_INFINITY))

    source = """
        #include <unistd.h>
        char buffer[65536];
        int main(void) {
          for (long n; (n = read(0, buffer, sizeof buffer)) > 0;) write(1, buffer, n);
        }
    """
    line = b"x" * 999
    report = confined.judge("cat.c", source, "--memory-limit", 16, "--time-limit", 30,
                            given=(line + b"\n") * 100_000, answer=(line + b" \r\n") * 100_000,
                            preexec_fn=small_judge)
    expect(report, "AC")


def test_spinning_is_stopped_and_the_time_shown_is_over_the_limit(confined):
    report = confined.judge("spin.c", "int main(void) { for (;;); }", "--time-limit", 0.2)
    expect(report, "TLE", "time limit of 200 ms")
    assert report["time_ms"] > 200


def test_the_time_of_all_threads_counts(confined):
    report = confined.judge("threads.cpp", """
        #include <ctime>
        #include <cstdio>
        #include <thread>
        void spin() {
          for (timespec used{}; used.tv_nsec < 2e8;) clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
        }
        int main() {
          for (int i = 0; i < 4; ++i) std::thread(spin).join();
          std::puts("ok");
        }
    """, "--time-limit", 0.5)
    expect(report, "TLE", "time limit of 500 ms")


@pytest.mark.parametrize("waiting", ["sleep(600)", "int p[2]; pipe(p); read(p[0], p, 1)",
                                     "kill(getpid(), SIGSTOP)"])
def test_waiting_is_marked_as_idle(spar, waiting):
    source = f"#include <signal.h>\n#include <unistd.h>\nint main(void) {{ {waiting}; }}"
    expect(spar.judge("wait.c", source, "--time-limit", 0.1), "TLE", "idle")


def test_slower_languages_get_their_factor_unless_the_limit_is_given(spar):
    assert spar.judge("ok.py", "print('ok')")["limits"]["time_ms"] == 10000
    assert spar.judge("ok.py", "print('ok')", "--time-limit", 5)["limits"]["time_ms"] == 5000


def test_endless_output(confined):
    source = '#include <stdio.h>\nint main(void) { for (;;) puts("yes, yes and yes again"); }'
    report = confined.judge("yes.c", source, "--time-limit", 60)
    expect(report, "OLE", "output limit of 64 MiB")
    assert report["time_ms"] < 30_000


def test_much_on_stderr_is_harmless(confined):
    source = "import sys; sys.stderr.write('x' * 10**7); print('ok')"
    expect(confined.judge("noisy.py", source), "AC")
