"""Ordinary programs, with the habits that contestants have."""

import subprocess

import pytest
from harness import code, expect, quick_for

CRASHES = {
    "assert.c": ("#include <assert.h>\nint main(int n, char** v) { assert(n == 7); }",
                 ["failed assertion", "assert.c:2", "n == 7"]),
    "null.c": ("int* volatile p; int main(void) { return *p; }", ["segmentation fault"]),
    "throw.cpp": ('#include <stdexcept>\nint main() { throw std::runtime_error("my words"); }',
                  ["uncaught exception", "my words"]),
    "exit.c": ('#include <stdio.h>\nint main(void) { puts("ok"); return 3; }', ["exit code 3"]),
    "below.c": ("int main(int n, char** v) { volatile char a[9]; return a[n * -(1L << 36)]; }",
                ["segmentation fault"]),
    "own.c": ("int write, raise, syscall, on_exit; int* volatile p; int main(void) { return *p; }",
              ["segmentation fault"]),
    "thread.py": ("import threading; threading.Thread(target=lambda: 1 / 0).start()",
                  ["one of the program's threads", "ZeroDivisionError"]),
    "Lost.java": ("class A { public static void main(String[] a) {\n"
                  "new Thread(() -> a[1] = null).start(); } }",
                  ["one of the program's threads", "ArrayIndexOutOfBounds"]),
    "raise.py": ("print('ok')\n1 / 0", ['File "raise.py", line 2', "ZeroDivisionError"]),
    "Throw.java": ("class A { public static void main(String[] a) { a[1] = null; } }",
                   ["ArrayIndexOutOfBounds", "Throw.java:1"]),
}

HABITS = {
    "names.cpp": '#include <cstdio>\nint on_exit[9], syscall, getrlimit, sigaction, sigaltstack;\n'
                 'int main() { std::puts("ok"); }',
    "unread.c": '#include <stdio.h>\nint main(void) { puts("ok"); }',
    "everything.cpp": """
        #include <sys/mman.h>
        #include <sys/stat.h>
        #include <unistd.h>
        #include <cassert>
        #include <fstream>
        #include <future>
        #include <random>
        int main() {
          alarm(100);
          std::random_device{}();
          std::random_device{"/dev/urandom"}();
          assert(std::async(std::launch::async, [] { return 7; }).get() == 7);
          struct stat input;
          assert(fstat(0, &input) == 0 && input.st_size == 300000);
          auto text = static_cast<char*>(mmap(0, input.st_size, PROT_READ, MAP_SHARED, 0, 0));
          assert(text[1] == 'k');
          std::string word;
          std::ifstream("/dev/stdin") >> word;
          std::ofstream("/dev/stdout") << word;
        }
    """,
    "open.py": "print(open(0).read().split()[-1])",
    "freopen.c": """
        #include <stdio.h>
        int main(void) {
        #ifndef ONLINE_JUDGE
          freopen("input.txt", "r", stdin);
        #endif
          char word[9];
          if (scanf("%8s", word) == 1) puts(word);
        }
    """,
    "sqrt.c": """
        #include <math.h>
        #include <stdio.h>
        int table[10000000] = {4};
        int main(void) { puts(sqrt(table[0]) == 2 ? "ok" : "bad"); }
    """,
    "scratch.py": "open('notes', 'w').write('ok'); print(open('notes').read())",
    "random.py": "import random; print(random.choice(['ok']))",
}

# Each prints what a wrongly used precompiled header would change.
PREAMBLES = {
    "plain": "#include <bits/stdc++.h>\n",
    "debug": "#define _GLIBCXX_DEBUG\n#include <bits/stdc++.h>\n",
    "ndebug": "#define NDEBUG\n#include <bits/stdc++.h>\n",
    "pragma": '#pragma GCC optimize("Ofast")\n#include <bits/stdc++.h>\n',
    "long": "#include <bits/stdc++.h>\n#define int long long\n",
    "pb_ds": "#include <bits/stdc++.h>\n#include <ext/pb_ds/assoc_container.hpp>\n"
             "__gnu_pbds::gp_hash_table<int, int> table;\n",
    "own_names": "#include <cassert>\n#include <cstdio>\n#include <vector>\n"
                 "using namespace std;\nint regex; int use = regex;\n",
    "long_first": "#define int long long\n#include <bits/stdc++.h>\n",
    "target": '#pragma GCC target("avx2")\n#include <bits/stdc++.h>\n',
}

WITNESS = """
    signed main() {
      signed asserted = 0;
      assert(++asserted);
      volatile double zero = 0;
      double nan = zero / zero;
      std::printf("%zu %zu %d %d", sizeof(std::vector<char>), sizeof(int), asserted, nan != nan);
    }
"""

JAVA_SHAPES = {
    "any name.java": 'public class Solver { public static void main(String[] a) { %s } }',
    "Package.java": 'package a.b;\n'
                    'public class Other { static public void main(String... a) { %s } }',
    "Nested.java": """
        // public class Decoy { public static void main(String[] a) {} }
        class Helper { String s = "class Fake { public static void main(String[] a) {} }"; }
        public class Outer {
          static class First { int x; }
          static class Inner { public static void main(final String a[]) { %s } }
        }
    """,
}


@pytest.mark.parametrize("name", CRASHES)
def test_a_crash_has_its_cause_and_last_words(spar, name):
    source, phrases = CRASHES[name]
    expect(spar.judge(name, source), "RE", *phrases)


def test_an_exception_is_the_verdict_only_if_it_is_uncaught_and_the_output_is_wrong(spar):
    expect(spar.judge("a.py", CRASHES["thread.py"][0] + "; print('ok')"), "AC")
    expect(spar.judge("a.py", """
        import traceback
        try: 1 / 0
        except Exception: traceback.print_exc()
    """), "WA")


@pytest.mark.parametrize("ending", ["1 / 0", "while True: pass"])
def test_what_was_printed_before_a_failure_is_shown(spar, ending):
    spar.judge("a.py", f"print('step', 'one', flush=True)\n{ending}", "--time-limit", 1)
    for command in "test", "submit":
        screen = spar.run(command, "cases", "a.py", "--time-limit", 1).stdout
        assert "your output so far\n  step one\n" in screen


def test_a_long_stderr_keeps_its_head_and_its_tail(spar):
    report = spar.judge("a.py", "import sys; sys.exit('\\n'.join(map(str, range(1, 101))))")
    assert report["cases"][0]["stderr"].split("\n") == [
        *map(str, range(1, 7)), "[… 82 lines are left out …]", *map(str, range(89, 101))]


@pytest.mark.parametrize("source", [
    'void main() { System.out.println("ok"); }',
    'public class Main {}\npublic void main() { System.out.println("ok"); }',
    'class A { void main(String[] a) { System.out.println("ok"); } }'])
def test_the_mains_of_java_25(spar, source):
    version = subprocess.check_output(["javac", "-version"], text=True).split()[1]
    expect(spar.judge("a.java", source), "AC" if int(version.split(".")[0]) >= 25 else "CE")


def test_division_by_zero(spar):
    report = spar.judge("zero.c", "volatile int a = 7, zero; int main(void) { return a / zero; }")
    if report["verdict"] == "WA":
        pytest.skip("this processor divides by zero without a trap")
    expect(report, "RE", "division by zero")


@pytest.mark.parametrize("name", HABITS)
def test_habits(confined, name):
    expect(confined.judge(name, HABITS[name], given="ok\n" * 100_000), "AC")


@pytest.mark.parametrize("name", quick_for({"ndebug", "own_names"}, PREAMBLES))
def test_cpp_behaves_as_under_plain_gcc(spar, name):
    source = spar.write("plain.cpp", PREAMBLES[name] + code(WITNESS))
    plain = subprocess.run(["g++", "-std=gnu++20", "-O2", "-fmax-errors=1", source],
                           cwd=spar.folder, capture_output=True)
    compiles = plain.returncode == 0
    answer = subprocess.check_output(spar.folder / "a.out") if compiles else ""
    for edit in b"", b"// Only a second build is sure to have a precompiled header.":
        expect(spar.judge("mine.cpp", source.read_bytes() + edit, answer=answer),
               "AC" if compiles else "CE")


@pytest.mark.parametrize("name", JAVA_SHAPES)
def test_java_of_any_shape_runs_in_64_mib(spar, name):
    source = JAVA_SHAPES[name] % 'System.out.println("ok");'
    expect(spar.judge(name, source, "--memory-limit", 64), "AC")


@pytest.mark.parametrize("name, source, phrases", [
    ("old.py", "x = 1\nprint 'ok'", ['"old.py", line 2', "Python 2"]),
    ("bad.py", "print('ok')\n\nif x\n", ['"bad.py", line 3', "SyntaxError"]),
    ("bad.cpp", "int main() {\n  return x;\n}", ["bad.cpp:2:"]),
    ("bad.c", "int f(void);\nint main(void) { return f(); }", ["undefined reference"]),
    ("Bad.java", "class A {\n  int x\n}", ["Bad.java:2:"]),
    ("NoMain.java", "class A {}", ["main"]),
    ("self.c", '#include __FILE__\n#include __FILE__\n', ["nested depth"]),
    ("deep.cpp", "template <int N> struct A : A<N + 1> {};\nA<0> a;", ["depth exceeds maximum"]),
    pytest.param("endless.c", '#include "/dev/urandom"\n', ["compiler went over the", "limit"],
                 marks=pytest.mark.full),
])
def test_compile_errors(spar, name, source, phrases):
    report = spar.judge(name, source)
    expect(report, "CE", *phrases)
    assert len(report["compile"]["message"]) < 8000


def test_a_runaway_template_hits_the_time_limit(fresh):
    fresh.configure(languages={"cpp": {"compile_seconds": 3}})
    expect(fresh.judge("wide.cpp", """
        template <int N, class T> struct A {
          static const int n = A<N - 1, A<0, T>>::n + A<N - 1, T*>::n;
        };
        template <class T> struct A<0, T> { static const int n = 0; };
        int main() { return A<60, int>::n; }
    """), "CE", "The compiler went over the time limit of 3 s")


COMMENTED = {
    "a.c": '#include <stdio.h>\n// {}\nint main(void) {{ puts("ok"); }}\n',
    "a.py": '# {}\nprint("ok")\n',
    "A.java": '// {}\nclass A {{ public static void main(String[] a) {{\n'
              'System.out.println("ok"); }} }}\n',
}


@pytest.mark.parametrize("name", COMMENTED)
@pytest.mark.parametrize("comment, encoding, newline", [
    ("é", "utf-8-sig", "\n"), ("é", "utf-8", "\r\n"), ("é", "utf-16", "\r\n"),
    ("é", "utf-16-be", "\n"), ("字符串乗", "gbk", "\r\n"), ("строка", "cp1251", "\n"),
])
def test_a_source_however_it_was_saved(spar, name, comment, encoding, newline):
    saved = COMMENTED[name].format(comment).replace("\n", newline).encode(encoding)
    expect(spar.judge(name, saved), "AC")


@pytest.mark.parametrize("name", ["a b", "it's \"so\"", "a=b", "-o", "--x=y", "字符串", "$(x);`y`",
                                  "@file", "[a,b]"])
def test_odd_paths(spar, name):
    spar.write(f"{name}/1.in", "")
    spar.write(f"{name}/1.ans", "ok")
    spar.write(f"{name}.h", "#include <stdio.h>")
    spar.write(f"{name}.c", '#include <stdio.h>\nint main(void) { puts("ok"); }')
    expect(spar.json("submit", name, f"{name}.c"), "AC")


def test_an_odd_path_to_the_cache(fresh, confinement):
    fresh.home = fresh.folder / "-a b='c' \"字\" {out},"
    fresh.environment["SPAR_SANDBOX"] = confinement
    fresh.skip_unless_confined()
    expect(fresh.judge("a.c", HABITS["unread.c"]), "AC")
    expect(fresh.judge("a.py", "print('ok')"), "AC")
    expect(fresh.judge("A.java", COMMENTED["A.java"].format("")), "AC")


def test_java_reads_a_named_file_with_a_scanner(confined):
    source = """
        public class Main { public static void main(String[] words) throws Exception {
          System.out.println(new java.util.Scanner(new java.io.File("in.txt")).next()); } }"""
    expect(confined.judge("Main.java", source, "--input-file", "in.txt", given="ok"), "AC")
