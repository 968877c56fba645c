"""The rows of docs/internals/performance.md.

spar and its baseline take turns, and medians are compared.
"""

import itertools
import json
import os
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SPAR = Path(os.environ.get("SPAR_BUILD", ROOT / "build")) / "spar"
ROUNDS = 7
DOUBLES = '#include <stdio.h>\nint main() { int n; scanf("%d", &n); printf("%d\\n", 2 * n); }\n'
CONTESTANTS = """#include <bits/stdc++.h>
using namespace std;
int main() {
  int n;
  cin >> n;
  vector<int> all(n);
  for (int& one : all) cin >> one;
  sort(all.begin(), all.end());
  map<int, int> counts;
  for (int one : all) ++counts[one];
  cout << counts.size() << endl;
}
"""
GENERATOR = """import random, sys
random.seed(int(sys.argv[1]))
print(20)
print(*(random.randint(1, 30) for _ in range(20)))
"""
CPP_GENERATOR = """#include <bits/stdc++.h>
int main(int, char** argv) {
  std::mt19937 random(atoi(argv[1]));
  std::cout << 20 << std::endl;
  for (int i = 0; i < 20; ++i) std::cout << random() % 30 + 1 << " \\n"[i == 19];
}
"""
JAVA = """import java.util.*;
public class Main {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    Set<Integer> seen = new TreeSet<>();
    for (int n = in.nextInt(); n > 0; --n) seen.add(in.nextInt());
    System.out.println(seen.size());
  }
}
"""
SHAPE = "version 1\nn: 1..20\na[n]: 1..30\n"


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    assert done.returncode == 0, done
    return done.stdout


def race(*contenders):
    """The median seconds of each, after a round that warms the caches."""
    def seconds(contender):
        start = time.perf_counter()
        contender()
        return time.perf_counter() - start
    timed = [[seconds(one) for one in contenders] for _ in range(1 + ROUNDS)]
    return [statistics.median(times) for times in zip(*timed[1:])]


def show(work, own, baseline, theirs, unit):
    print(f"{work:<44}{own:>8.4g} {unit:<7}{baseline:>20} {theirs:<8.4g}{own / theirs:>7.3g}×",
          flush=True)


def write_cases(folder, cases):
    Path(folder).mkdir()
    for number, (given, answer) in enumerate(cases):
        Path(folder, f"{number}.in").write_text(given)
        Path(folder, f"{number}.ans").write_text(answer)
    return folder


def run_bare(command, inputs):
    """Starts it on each input with no shell, keeps its output in a file, and checks nothing."""
    for path in inputs:
        streams = [(os.POSIX_SPAWN_OPEN, 0, path, os.O_RDONLY, 0),
                   (os.POSIX_SPAWN_OPEN, 1, "output", os.O_WRONLY | os.O_CREAT, 0o600)]
        assert os.waitpid(os.posix_spawn(command[0], command, {}, file_actions=streams), 0)[1] == 0


def cases():
    folder = write_cases("tiny", [(f"{n}\n", f"{2 * n}\n") for n in range(500)])
    Path("doubles.c").write_text(DOUBLES)
    run("gcc", "-O2", "-static", "-o", "doubles", "doubles.c")
    inputs = list(Path(folder).glob("*.in"))
    bubblewrap = ["/usr/bin/bwrap", "--unshare-all", "--ro-bind", "/usr", "/usr", "--ro-bind",
                  "doubles", "/program", "--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp",
                  "/program"]
    own, wrapped, bare = race(lambda: run(SPAR, "submit", folder, "doubles.c", "--jobs", 1),
                              lambda: run_bare(bubblewrap, inputs),
                              lambda: run_bare(["./doubles"], inputs))
    show("500 tiny cases, one job", own * 2, "bubblewrap", wrapped * 2, "ms each")
    show("", own * 2, "bare exec", bare * 2, "ms each")


OPTIMIZE = '#pragma GCC optimize("O3,unroll-loops")\n'
EVERYTHING = "#include <bits/stdc++.h>\n"
OPENINGS = {
    "bits/stdc++.h first": EVERYTHING,
    "a pragma before it": OPTIMIZE + EVERYTHING,
    "a pragma after it": EVERYTHING + OPTIMIZE,
    "a #define before it": "#define _USE_MATH_DEFINES\n" + EVERYTHING,
    "separate headers": "".join(f"#include <{name}>\n"
                                for name in ["algorithm", "iostream", "map", "vector"]),
}


def edit():
    folder = write_cases("samples", [("3\n1 2 1\n", "2\n"), ("1\n5\n", "1\n")])
    edits = itertools.count()

    def edited(opening):
        Path("mine.cpp").write_text(CONTESTANTS.replace(EVERYTHING, opening)
                                    + f"int edit = {next(edits)};\n")
        unchanged()

    def unchanged():
        run(SPAR, "test", folder, "mine.cpp")

    def first_run():
        run("env", f"SPAR_HOME={Path.cwd()}/new-{next(edits)}", SPAR, "test", folder, "mine.cpp")

    def compile_plainly():
        run("g++", "-std=gnu++20", "-O2", "mine.cpp")

    for name, opening in OPENINGS.items():
        edited(opening)
        changed, plain = race(lambda: edited(opening), compile_plainly)
        show(f"edit to verdict, {name}", changed, "g++ -O2", plain, "s")
    edited(EVERYTHING)
    same, first, plain = race(unchanged, first_run, compile_plainly)
    show("an unchanged source", same, "g++ -O2", plain, "s")
    show("the very first run", first, "g++ -O2", plain, "s")


def stress():
    """A shape needs no generator, so its baseline is the loop with the C++ one."""
    sources = {"gen.py": GENERATOR, "gen.cpp": CPP_GENERATOR, "Main.java": JAVA,
               "fast.cpp": CONTESTANTS, "brute.cpp": CONTESTANTS + "int brute;\n",
               "shape.txt": SHAPE}
    for name, text in sources.items():
        Path(name).write_text(text)
    for name in ["gen", "fast", "brute"]:
        run("g++", "-O2", "-o", name, f"{name}.cpp")
    run("javac", "Main.java")
    seeds = itertools.count(1)

    for work, count, solution, flags, generate, solve in [
        ("a Python generator", 10000, "fast.cpp", ["--gen", "gen.py"], "python3 gen.py", "./fast"),
        ("a C++ generator", 10000, "fast.cpp", ["--gen", "gen.cpp"], "./gen", "./fast"),
        ("a Java solution", 3000, "Main.java", ["--gen", "gen.py"], "python3 gen.py", "java Main"),
        ("a shape", 10000, "fast.cpp", ["--shape", "shape.txt"], "./gen", "./fast"),
    ]:
        inputs = []

        def search():
            found = json.loads(run(SPAR, "stress", solution, "--against", "brute.cpp", *flags,
                                   "--count", count, "--seconds", 600, "--json",
                                   "--seed", count * next(seeds)))
            inputs.append(found["coverage"]["different_inputs"])

        turns = count // 200
        loop = f"for i in $(seq {turns}); do {generate} $i >in; {solve} <in >a; ./brute <in >b; " \
               "diff a b || exit 1; done"
        own, shell = race(search, lambda: run("bash", "-c", loop))
        show(f"stress, {work}", min(inputs) / own, "a shell loop", turns / shell, "runs/s")


def submit():
    source = ROOT / "solutions/find-all/kmp.cpp"
    run(SPAR, "gen", "find-all", "--out", "find-all-cases")
    run("g++", "-std=gnu++20", "-O2", "-static", "-o", "reference", source)
    inputs = list(Path("find-all-cases").rglob("*.in"))
    Path("usual.cpp").write_text(EVERYTHING + run(SPAR, "show", "find-all", "--solution", "cpp"))
    homes = (f"SPAR_HOME={Path.cwd()}/unused-{number}" for number in itertools.count())
    own, bare, first, plain = race(
        lambda: run(SPAR, "submit", "find-all", source), lambda: run_bare(["./reference"], inputs),
        lambda: run("env", next(homes), SPAR, "submit", "find-all", "usual.cpp"),
        lambda: run("g++", "-std=gnu++20", "-O2", "usual.cpp"))
    show("submit of the find-all reference", own, "bare, in turn", bare, "s")
    show("with bits/stdc++.h and an empty cache", first, "g++ -O2", plain, "s")


def search():
    hyperscan = ["-DHAS_HYPERSCAN", "-lhs"] if Path("/usr/include/hs/hs.h").exists() else []
    run("g++", "-O2", "-I", ROOT / "solutions", "-o", "search", ROOT / "tests/bench/search.cpp",
        *hyperscan)
    english = b"".join(map(Path.read_bytes, sorted(Path("/usr/share/vim").glob("vim*/doc/*.txt"))))
    for line in subprocess.check_output("./search", input=english).decode().splitlines():
        title, _, own, *peers = line.split("\t")
        for name, speed in zip(peers[::2], peers[1::2]):
            show(title, float(own), name, float(speed), "GB/s")
            title = ""


def tenfold(work, *commands):
    """Time and peak memory at ten times the work, beside those at the work itself."""
    large, small = race(*(lambda command=command: run(*command) for command in commands))
    peaks = []
    for command in commands:
        run("/usr/bin/time", "--format=%M", "--output=peak", *command)
        peaks.append(int(Path("peak").read_text()) / 1024)
    show(work, large, "a tenth of it", small, "s")
    show("", peaks[0], "a tenth of it", peaks[1], "MiB")


def scale():
    Path("doubles.c").write_text(DOUBLES)
    Path("echo.c").write_text("#include <unistd.h>\nchar b[65536];\n"
                              "int main() { for (long n; (n = read(0, b, sizeof b)) > 0;) "
                              "write(1, b, n); }\n")
    tenfold("2,000 cases", *(
        [SPAR, "submit", write_cases(f"many-{count}", [("1\n", "2\n")] * count), "doubles.c"]
        for count in [2000, 200]))
    tenfold("a case of 100 MB", *(
        [SPAR, "submit", write_cases(f"large-{size}", [("123456789\n" * size,) * 2]), "echo.c"]
        for size in [10**7, 10**6]))
    homes = {count: Path(f"history-{count}").resolve() for count in [100_000, 10_000]}
    for count, home in homes.items():
        run("env", f"SPAR_HOME={home}", SPAR, "submit", "many-200", "doubles.c")
        with closing(sqlite3.connect(home / "data/history.sqlite")) as history, history:
            row = history.execute("SELECT * FROM submissions").fetchone()
            history.executemany(f"INSERT INTO submissions VALUES (NULL{', ?' * len(row[1:])})",
                                [row[1:]] * (count - 1))
    for command in ["list", "history"]:
        tenfold(f"spar {command}, after 100,000 submissions",
                *(["env", f"SPAR_HOME={home}", SPAR, command] for home in homes.values()))


if __name__ == "__main__":
    rows = {row.__name__: row for row in [cases, edit, stress, submit, search, scale]}
    with tempfile.TemporaryDirectory() as scratch:
        # A version manager's shim would slow the baselines down.
        os.environ.update(SPAR_HOME=f"{scratch}/home", PATH="/usr/bin:/bin")
        for chosen in sys.argv[1:] or rows:
            # spar would take one benchmark's files for the cases of another.
            os.chdir(tempfile.mkdtemp(dir=scratch))
            rows[chosen]()
