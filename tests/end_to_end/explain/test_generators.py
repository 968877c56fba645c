"""A contestant's generator works as it is, wherever it takes its seed and puts its input."""

import shutil

import pytest
from harness import code, quick_for

# Each way must differ for every seed by itself, and so has a line of its own.
EVERY_SEED_IN_CPP = code("""
    #include <sys/random.h>
    #include <sys/time.h>
    #include <unistd.h>
    #include <chrono>
    #include <fstream>
    #include <iostream>
    #include <random>
    using namespace std;
    auto before_main = chrono::steady_clock::now().time_since_epoch().count();
    int main() {
      timeval day;
      gettimeofday(&day, nullptr);
      long a, b, c, d;
      getrandom(&a, sizeof a, 0);
      getentropy(&b, sizeof b);
      fread(&c, sizeof c, 1, fopen("/dev/urandom", "r"));
      ifstream("/dev/urandom").read((char*)&d, sizeof d);
      long now = chrono::system_clock::now().time_since_epoch().count();
      for (long value : {before_main, now, time(0), clock(), day.tv_usec, a, b, c, d,
                         long(getpid()), long(rand()), long(random_device()())}) {
        cout << value << endl;
      }
    }
""")

OTHER_LANGUAGES = {
    "gen.py": ("python3", "import os, time; print(int(time.time()), os.urandom(8), sep='\\n')"),
    "gen.rs": ("rustc", code("""
        use std::{collections::hash_map::RandomState, hash::*, time::*};
        fn main() {
            println!("{:?}", SystemTime::now().duration_since(UNIX_EPOCH).unwrap());
            println!("{}", RandomState::new().build_hasher().finish());
        }
    """)),
}


def stress(spar, name, generator, *options, solution="print(0)"):
    return spar.json("stress", spar.write("mine.py", solution),
                     "--against", spar.write("brute.py", "print(1)"),
                     "--gen", spar.write(name, generator), "--seconds", 600, "--no-explain",
                     *options)


def first_input(spar, name, generator, seed=1):
    document = stress(spar, name, generator, "--seed", seed)
    assert document["verdict"] == "WA", document
    return document["explanation"]["counterexample"]["input"]


def assert_seed_decides_each_line(spar, name, generator):
    first, other, again = (first_input(spar, name, generator, seed) for seed in (1, 2, 1))
    assert first == again
    assert all(a != b for a, b in zip(first.splitlines(), other.splitlines())), (first, other)


def test_the_seed_decides_the_clock_and_the_entropy(confined):
    assert_seed_decides_each_line(confined, "gen.cpp", EVERY_SEED_IN_CPP)


@pytest.mark.full
def test_so_it_does_where_the_cpp_library_is_linked_in(spar):
    generator = EVERY_SEED_IN_CPP.replace("random_device()", "rand")
    assert_seed_decides_each_line(spar, "gen.cpp", generator)


@pytest.mark.parametrize("name", quick_for(["gen.py"], OTHER_LANGUAGES))
def test_so_it_does_in_other_languages(spar, name):
    tool, generator = OTHER_LANGUAGES[name]
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    assert_seed_decides_each_line(spar, name, generator)


@pytest.mark.parametrize("name, generator", [
    ("gen.c", '#include <stdio.h>\n#include <stdlib.h>\n#include <time.h>\n'
              'int main(void) { srand(time(0)); printf("%d\\n", rand()); }'),
    pytest.param("Gen.java", "class Gen { public static void main(String[] a) {"
                             " System.out.println(Math.random()); } }", marks=pytest.mark.full),
    pytest.param("gen.js", "console.log(Math.floor(Date.now() / 1000));", marks=[
        pytest.mark.full, pytest.mark.skipif(not shutil.which("node"), reason="needs node")]),
], ids=["c", "java", "javascript"])
def test_each_run_has_another_input(spar, name, generator):
    document = stress(spar, name, generator, "--count", 20, solution="print(1)")
    assert (document["coverage"]["different_inputs"], document["stderr"]) == (20, "")


def test_a_constant_seed_is_kept(spar):
    generator = ('#include <stdio.h>\n#include <stdlib.h>\n'
                 'int main(void) { srand(7); printf("%d\\n", rand()); }')
    document = stress(spar, "gen.c", generator, "--count", 5, solution="print(1)")
    assert "keeps printing the same input" in document["stderr"]


def test_waiting_for_the_clock_ends(spar):
    assert first_input(spar, "gen.cpp", code("""
        #include <unistd.h>
        #include <future>
        #include <iostream>
        using namespace std;
        int main() {
          const auto start = chrono::system_clock::now();
          while (clock() < 30 * CLOCKS_PER_SEC) {}
          sleep(100);
          this_thread::sleep_for(1000s);
          promise<int> never;
          never.get_future().wait_for(20ms);
          mutex guard;
          unique_lock lock(guard);
          condition_variable().wait_for(lock, 20ms, [] { return false; });
          cout << (chrono::system_clock::now() - start) / 1s / 100 << endl;
        }
    """)) == "11\n"


def test_a_generator_may_forbid_srand_as_testlib_does(spar):
    spar.write("testlib.h", code("""
        #include <stdio.h>
        #include <stdlib.h>
        void srand(unsigned seed) { abort(); }
    """))
    generator = '#include "testlib.h"\nint main(int argc, char** argv) { puts(argv[1]); }'
    assert first_input(spar, "gen.c", generator) == "1\n"


def test_the_seed_is_on_standard_input_too(spar):
    assert first_input(spar, "gen.py", "print(int(input()) + 6)") == "7\n"


def test_a_generator_that_wants_more_arguments_is_told_what_it_gets(spar):
    assert "one number, the seed" in stress(spar, "gen.py", "import sys; sys.argv[2]")["error"]
    assert "one number, the seed" not in stress(spar, "gen.py", "1 / 0")["error"]


def test_a_written_file_is_the_input(confined):
    generator = '#include <stdio.h>\nint main(void) { freopen("a.txt", "w", stdout); puts("7"); }'
    assert first_input(confined, "gen.c", generator) == "7\n"


@pytest.mark.parametrize("files, printed, taken, warning", [
    (["output.txt"], "", "output.txt", ""),
    (["a.ans", "a.out", "b.txt", "c.in"], "", "c.in", "writes several files. spar takes c.in"),
    (["test.txt"], "Generated a test", "test.txt", "also writes a file. spar takes test.txt"),
    (["input.txt"], "n = 5", "input.txt", "spar takes input.txt"),
    (["answer.txt", "seed.txt", "notes.txt"], "5", "5", ""),
], ids=["one", "several", "status", "named-as-input", "printed"])
def test_the_likeliest_input_is_taken(spar, files, printed, taken, warning):
    generator = f"for name in {files}: print(name, file=open(name, 'w'))\nprint({printed!r})"
    document = stress(spar, "gen.py", generator, "--count", 1)
    assert document["explanation"]["counterexample"]["input"] == taken + "\n"
    assert warning in document["stderr"] and document["stderr"].count("\n") == bool(warning)


def test_a_run_does_not_find_the_files_of_the_one_before(confined):
    generator = code("""
        import os, sys
        os.mkdir("tests")
        for ending in "in", "out":
            print(sys.argv[1], file=open(f"tests/{sys.argv[1]}.{ending}", "w"))
    """)
    document = stress(confined, "gen.py", generator, "--count", 6, solution="print(1)")
    assert document["coverage"]["different_inputs"] == 6
    assert document["stderr"].count("spar takes") == 1


def test_the_solutions_may_use_the_generators_file_and_files_of_their_own(confined):
    solution = "print(min(int(open('task.inp').read()), {}), file=open('{}', 'w'))"
    generator = "import sys; print(sys.argv[1], file=open('task.inp', 'w'))"
    document = confined.json(
        "stress", confined.write("mine.py", solution.format(3, "task.out")),
        "--against", confined.write("brute.py", solution.format(99, "task.ans")),
        "--gen", confined.write("gen.py", generator), "--no-explain")
    found = document["explanation"]["counterexample"]
    assert (found["input"], found["expected"], found["output"]) == ("4\n", "4\n", "3\n")
    assert "--input-file task.inp --output-file task.out" in document["stderr"]


def test_files_that_cannot_be_worked_out_are_asked_for(spar):
    document = stress(spar, "gen.py", "print(1)", solution="print(1, file=open('a.out', 'w'))")
    assert "Give --output-file a.out, and --input-file" in document["stderr"]
