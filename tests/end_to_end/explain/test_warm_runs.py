"""A stress test keeps programs running between inputs. It must miss nothing."""

import pytest
from harness import code, quick_for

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


def stress(spar, source, name="mine.cpp", generator=("gen.py", "import sys; print(sys.argv[1])"),
           brute=("brute.cpp", ECHO.replace("FAULT", ""))):
    return spar.json("stress", spar.write(name, source), "--gen", spar.write(*generator),
                     "--against", spar.write(*brute),
                     "--count", LATE + 10, "--seconds", 600, "--time-limit", 0.5, "--no-explain")


@pytest.mark.parametrize("fault, verdict", [
    ("++n", "WA"), ("return 1", "RE"), ("abort()", "RE"), ("_exit(0)", "WA"),
    ("for (volatile int on = 1; on;) {}", "TLE"), ("pause()", "TLE"),
])
def test_a_late_fault_is_found(confined, fault, verdict):
    document = stress(confined, ECHO.replace("FAULT", fault))
    assert (document["verdict"], document["runs"]) == (verdict, LATE)


def test_late_runs_are_warm(confined):
    """Only there does a program find the server's files beside it."""
    assert stress(confined, ECHO.replace("FAULT", 'n += access(".input", F_OK)'))["verdict"] == "AC"


def test_a_failure_that_a_plain_run_does_not_repeat_is_none(spar):
    source = ECHO.replace("FAULT", 'n += access(".input", F_OK) + 1')
    assert stress(spar, source)["verdict"] == "AC"


def test_a_program_may_take_the_names_of_system_calls(spar):
    source = code(f"""
        #include <stdio.h>
        int waitpid[9], fork, pwrite, sendfile;
        int main(void) {{ int n; scanf("%d", &n); printf("%d\\n", n + (n == {LATE})); }}
    """)
    document = stress(spar, source, "mine.c")
    assert (document["verdict"], document["runs"]) == ("WA", LATE)


def test_a_batch_may_be_larger_than_a_sockets_buffer(spar):
    """Each batch that stalled would use up ten of the seconds."""
    wide = '#include <stdio.h>\nint main(void) { printf("%20000d\\n", getchar()); }'
    generator = '#include <stdio.h>\nint main(int n, char** v) { printf("%4000s\\n", v[1]); }'
    document = spar.json("stress", spar.write("mine.c", wide), "--against", "mine.c",
                         "--gen", spar.write("gen.c", generator), "--count", 3000, "--seconds", 30)
    assert (document["verdict"], document["runs"]) == ("AC", 3000)


def test_one_process_does_many_runs(spar):
    spar.environment["SPAR_SANDBOX"] = "namespaces"
    spar.skip_unless_confined()
    # A fork for each run would have used up far more ids.
    source = ECHO.replace("FAULT", 'n += access(".input", F_OK) != 0 || getpid() > 60')
    assert stress(spar, source)["verdict"] == "AC"


# Each expression leaves something behind, and is true if it finds that an earlier run has.
LEFT_OVER = {
    "data": "seven++ != 7",
    "a large array": "large[9000000]++",
    "a thread's variable": "own++",
    "the heap": "((volatile char*)malloc(100000))[99000]++",
    "a grown heap": "(sbrk(1 << 20), (char*)sbrk(0) - (char*)first_break > 3 << 20)",
    "a mapping": "is_mapped_far_down()",
    "the stack": "deep_in_the_stack()",
    "rand": "rand() != 1804289383",
    "a stream's format": "std::cout.precision(3) != 6",
    "a signal's handler": "signal(SIGUSR1, SIG_IGN) != SIG_DFL",
    "the rounding mode": "fegetround() != FE_TONEAREST || fesetround(FE_UPWARD)",
    "a descriptor": "dup(0) > 5",
    "a file": 'access("mark", F_OK) == 0 || !fopen("mark", "w")',
    "the environment": 'getenv("MARK") || setenv("MARK", "1", 1)',
    "processor time": "used_much_time()",
}
WITH_STATE = code("""
    #include <bits/stdc++.h>
    #include <sys/auxv.h>
    #include <sys/mman.h>
    #include <unistd.h>
    volatile int seven = 7, large[10000000];
    thread_local volatile int own;
    void* first_break = sbrk(0);
    __attribute__((noinline)) int deep_in_the_stack() {
      volatile char frame[1 << 20];
      asm("" : : "r"(frame) : "memory");
      return frame[5000]++;
    }
    bool is_mapped_far_down() {
      char* place = (char*)mmap(0, 1 << 28, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
      return (char*)getauxval(AT_SYSINFO_EHDR) - place > 3L << 28;
    }
    bool used_much_time() {
      const clock_t start = clock();
      while (clock() < start + CLOCKS_PER_SEC / 1000) continue;
      return start > CLOCKS_PER_SEC / 10;
    }
    int main() {
      int n;
      std::cin >> n;
      const bool is_stale = STATE;
      std::cout << n + (n == LATE && !is_stale) << '\\n';
    }
""").replace("LATE", str(LATE))


@pytest.mark.parametrize("kind", quick_for(["a large array", "the stack", "a file"], LEFT_OVER))
def test_what_a_run_leaves_over_hides_no_failure(spar, kind):
    document = stress(spar, WITH_STATE.replace("STATE", LEFT_OVER[kind]))
    assert (document["verdict"], document["runs"]) == ("WA", LATE)


def test_a_program_with_threads_runs_warm(spar):
    source = "#include <thread>\n" + ECHO.replace("FAULT", 'n += access(".input", F_OK)').replace(
        "n += calls++;", "std::thread([] { n += calls++; }).join();")
    assert stress(spar, source)["verdict"] == "AC"


GENERATORS = {
    "by its argument": ("mt19937 random(atoi(argv[1]));", "cout"),
    "by the clock": ("mt19937 random(chrono::steady_clock::now().time_since_epoch().count());",
                     "cout"),
    "by an address": ("mt19937 random((uintptr_t) new char);", "cout"),
    "into a file": ("mt19937 random(random_device{}());", 'ofstream("input.txt")'),
}


@pytest.mark.parametrize("kind", quick_for(["by the clock", "by an address"], GENERATORS))
def test_a_cpp_generator_gives_a_new_input_each_time(spar, kind):
    seeding, stream = GENERATORS[kind]
    generator = "#include <bits/stdc++.h>\nusing namespace std;\nint main(int, char** argv) { " \
                f"{seeding} {stream} << random() / 4 + 1000 << endl; }}"
    document = stress(spar, ECHO.replace("FAULT", ""), generator=("gen.cpp", generator))
    assert document["verdict"] == "AC"
    assert document["coverage"]["different_inputs"] > LATE


JAVA = code("""
    import java.io.*;
    import java.util.*;
    public class Main {
      static int calls;
      static final long WIDE = 1L << 40;
      public static void main(String[] args) throws Exception {
        int n = new Scanner(System.in).nextInt();
        boolean late = n == LATE;
        BODY
      }
    }
""").replace("LATE", str(LATE))
JAVA_FAULTS = {
    "a static field": ("WA", "System.out.println(n + (calls++ == 0 && late ? 1 : 0));"),
    "a property": ("WA", """boolean fresh = System.setProperty("mark", "1") == null;
                            System.out.println(n + (fresh && late ? 1 : 0));"""),
    "the locale": ("WA", """boolean fresh = Locale.getDefault() != Locale.ITALY;
                            Locale.setDefault(Locale.ITALY);
                            System.out.println(n + (fresh && late ? 1 : 0));"""),
    "an exit code": ("RE", "System.out.println(n); System.exit(late ? 3 : 0);"),
    "output after the exit": ("WA", """try { if (late) System.exit(0); }
                                       finally { System.out.println(n); }"""),
    "a thread that prints late": ("WA", """System.out.println(n);
        new Thread(() -> { if (late) try { Thread.sleep(20); System.out.println(n); }
                           catch (InterruptedException error) {} }).start();"""),
    "an exception": ("RE", "System.out.println(n); if (late) throw new IOException();"),
    "a loop": ("TLE", "System.out.println(n); while (late) continue;"),
}


@pytest.mark.parametrize("kind", quick_for(["a static field", "an exit code"], JAVA_FAULTS))
def test_a_late_fault_in_java_is_found(spar, kind):
    verdict, body = JAVA_FAULTS[kind]
    document = stress(spar, JAVA.replace("BODY", body), "Main.java")
    assert (document["verdict"], document["runs"]) == (verdict, LATE)


def test_late_java_runs_are_warm(confined):
    """Only there is its class loaded by another loader than the usual one."""
    body = """boolean cold = Main.class.getClassLoader() == ClassLoader.getSystemClassLoader();
              try (PrintWriter out = new PrintWriter(System.out)) {
                out.println(n + (late && cold ? 1 : 0));
              }
              System.exit(0);"""
    assert stress(confined, JAVA.replace("BODY", body), "Main.java")["verdict"] == "AC"


def test_java_programs_that_print_past_the_usual_stream_are_compared(spar):
    body = "new PrintStream(new FileOutputStream(FileDescriptor.out)).println(n + OFF);"
    document = stress(spar, JAVA.replace("BODY", body.replace("OFF", "(n == 20 ? 1 : 0)")),
                      "Main.java", brute=("Brute.java", JAVA.replace("Main", "Brute").replace(
                          "BODY", body.replace("OFF", "0"))))
    assert (document["verdict"], document["runs"]) == ("WA", 20)
