"""The code that `spar new` writes from a shape. It is compiled and run outside spar."""

import json
import re
import shutil
import subprocess
from dataclasses import dataclass

import pytest
from harness import ROOT, write_cases

PROBLEMS = ROOT / "tests/shapes/problems"
MARK = re.compile(r"(//|#) (Your solution goes here|Use or keep these values here)\.")
STRICT = "-Wall -Wextra -Werror"


@dataclass
class Tool:
    file: str
    build: str
    run: str
    # A statement that prints the expression VALUE on a line.
    show: str


SHOW_IN_C = ('printf(_Generic(VALUE, int: "%d\\n", long long: "%lld\\n", double: "%g\\n",'
             ' char*: "%s\\n"), VALUE);')
TOOLS = {
    "cpp": Tool("a.cpp", f"g++ -std=c++20 {STRICT} a.cpp", "./a.out",
                "std::cout << VALUE << '\\n';"),
    "python": Tool("a.py", "", "/usr/bin/python3 a.py", "print(VALUE);"),
    "c": Tool("a.c", f"gcc -O2 {STRICT} a.c -lm", "./a.out", SHOW_IN_C),
    "pypy": Tool("a.py", "", "pypy3 a.py", "print(VALUE);"),
    "java": Tool("Main.java", "javac -Xlint -Werror Main.java", "java Main",
                 "System.out.println(VALUE);"),
    "rust": Tool("a.rs", "rustc --edition=2021 -Dwarnings a.rs", "./a", 'println!("{}", VALUE);'),
    "javascript": Tool("a.js", "", "node a.js", "console.log(String(VALUE));"),
    "go": Tool("a.go", "go build a.go", "./a", "fmt.Println(VALUE);"),
    "kotlin": Tool("a.kt", "kotlinc a.kt -include-runtime -d a.jar", "java -jar a.jar",
                   "println(VALUE);"),
    "csharp": Tool("a.cs", "mcs -warn:0 a.cs", "mono a.exe", "System.Console.WriteLine(VALUE);"),
}
LANGUAGES = [name if name in ("cpp", "python") else pytest.param(name, marks=pytest.mark.full)
             for name in TOOLS]
# <bits/stdc++.h> would take most of the time.
CPP_TEMPLATE = """#include <cmath>
#include <iostream>
#include <vector>
int main() {
  // spar:read
}
"""

# A shape, an input, the expressions to print at each comment in the code, and what they give.
SHAPES = {
    "lists and records": (
        'n: 2..9  k: 1..9\na[2n]: 1..9\nrepeat n-1:\n  u: 1..n  w: 0.0..9.9  s[1..5]: "a-z"\n'
        'repeat n:\n  g[k]: 1..9\nrepeat n:\n  r[k]: "#."\nrepeat k:\n  c: 1..9\n',
        "2 3\n1 2 3 9007199254740993\n2 1.5 abc\n1 2 3\n4 5 6\n#..\n.#.\n7\n8\n9\n",
        ["a[3] u[0] w[0] s[0] g[1][2] r[1] c[2]"], "9007199254740993|2|1.5|abc|6|.#.|9"),
    "counts": (
        "n: 1..3  m: 1..3\na[n*m]: 1..9\nb[2^n]: 1..9\nc[m^n/(n+1)]: 1..9\n"
        "repeat m:\n  d[i]: 1..9\nrepeat n:\n  k: 0..3  e[k]: 1..9\nz: 1..9\n",
        "2 3\n1 2 3 4 5 6\n1 2 3 4\n1 2 3\n1\n2 3\n4 5 6\n0\n2 7 8\n9\n",
        ["a[5] b[3] c[2] d[2][2] e[1][1] z"], "6|4|3|6|8|9"),
    "tests with blank lines and empty lists": (
        "t: 1..9\nrepeat t:\n  blank\n  n: 0..9\n  a[n]: 1..9\n  x: 1..9\n",
        "3\n\n0\n\n5\n\n0\n6\n\n2\n1 2\n7\n", ["x"], "5|6|7"),
    "typed queries": (
        'q: 1..9\nrepeat q:\n  op: 1..3\n    if 1: x: 1..9\n    if 2: x: 1..9  y: 1..9\n'
        'repeat q:\n  c: one of "add" "say"\n    if "add": x: 1..9\n'
        '    if "say": s[1..9]: "a-z "\n',
        "3\n2 4 5\n3\n1 6\nsay a b\nadd 7\nsay c\n",
        ["x", "x y", "op", "x", "s"], "4|5|3|6|a b|7|c"),
    "sentinels": (
        'repeat 1..9 until "0 0":\n  n: 1..9  m: 0..9\n  a[n]: 1..9\n'
        'repeat 1..9 until "0":\n  k: 1..9  b[k]: 1..9\n'
        'repeat 1..9 until "END":\n  s[1..9]: "a-z"\nz: 1..9\n',
        "1 0\n5\n2 3\n6 7\n0 0\n2 8 9\n0\nab\nEND\n4\n",
        ["m a[0]", "b[1]", "s", "z"], "0|5|3|6|9|ab|4"),
    "hidden sizes until the end": (
        'hidden n: 1..9\ns[n]: "a-z"\nrepeat n:\n  x: 1..9\n'
        "repeat 1..9:\n  hidden m: 1..9\n  y: 1..9  a[m]: 1..9\n  b[m]: 1..9\n  c[1..9]: 1..9\n",
        "ab\n1\n2\n3 4 5 \n6 7\n8 9\n1 2\n3\n4\n\n",
        ["x[1] m b[m-1] c[0]", ""], "2|2|7|8|2|1|3|4"),
    "lines with spaces": (
        'n: 1..9\nrepeat n:\n  g[3]: "# "\nk: 0..9\nw[k]: "a-z"\nblank\n'
        'repeat 1..9:\n  s[1..9]: "a-z "\n',
        "2\n # \n#  \n0\n\n\na  b\n c\n", ["g[0] g[1] w s", ""], " # |#  ||a  b| # |#  || c"),
    "names that are taken": (
        "int: 1..9  for: 1..9  word: 1..9  input: 1..9  reader: 1..9  in: 1..9  _: 1..9\n"
        "range[int]: 1..9  value[int]: 1..9\nrepeat int:\n  j: 1..9  out[int]: 1..9\nz: 1..9\n",
        "1 2 3 4 5 6 7\n1 2\n3 4\n5\n", ["j[0] z"], "3|5"),
}


def start(spar, language, problem, *flags):
    tool = TOOLS[language]
    if not shutil.which((tool.build or tool.run).split()[0]):
        pytest.skip(f"{language} is not installed")
    if language == "cpp":
        flags += ("--template", spar.write("template.cpp", CPP_TEMPLATE))
    assert spar.json("new", problem, tool.file, "--lang", language, *flags)["reads_input"]
    return (spar.folder / tool.file).read_text()


def outputs_of(spar, language, source, inputs):
    tool = TOOLS[language]
    spar.write(tool.file, source)
    if tool.build:
        subprocess.run(tool.build.split(), cwd=spar.folder, check=True)
    return [subprocess.check_output(tool.run.split(), cwd=spar.folder, input=given, text=True,
                                    timeout=60) for given in inputs]


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_each_value_reaches_its_variable(spar, language, name):
    shape, given, shown, expected = SHAPES[name]
    cases = write_cases(spar.folder / "cases", (given, ""))
    source = start(spar, language, cases, "--shape", spar.write("my.shape", shape))
    statements = [" ".join(TOOLS[language].show.replace("VALUE", value) for value in group.split())
                  for group in shown]
    assert len(MARK.findall(source)) == len(statements), source
    source = MARK.sub(lambda _: statements.pop(0), source)
    [output] = outputs_of(spar, language, source, [given])
    assert output.rstrip("\n").split("\n") == expected.split("|"), source


def with_check_of_the_end(language, source):
    """The source, made to fail unless it has read all of its input and no more."""
    if language == "cpp":
        check = "std::string extra;\nreturn !std::cin || std::cin >> extra;\n}\n"
        return source.removesuffix("}\n") + check
    check = "    assert not locals().get('words') and not __import__('sys').stdin.read().strip()\n"
    return source.replace("    print()\n", check)


QUICK_PROBLEMS = ["bag-queries", "count-rooms", "route-lengths", "word-lengths"]


@pytest.mark.parametrize("name", [
    path.name if path.name in QUICK_PROBLEMS else pytest.param(path.name, marks=pytest.mark.full)
    for path in sorted(PROBLEMS.iterdir())])
@pytest.mark.parametrize("language", ["cpp", "python"])
def test_an_inferred_starter_uses_up_each_sample(spar, language, name):
    samples = PROBLEMS / name / "samples"
    source = start(spar, language, samples)
    checked = with_check_of_the_end(language, source)
    assert checked != source
    outputs_of(spar, language, checked, [path.read_text() for path in samples.glob("*.in")])


def own_problem(spar, **manifest):
    spar.write("mine/problem.json", json.dumps({"schema": 1, "title": "Mine"} | manifest))
    write_cases(spar.folder / "mine/samples", ("3\n5 9 7\n", "1\n"), ("2\n8 6\n", "1\n"))
    return "mine"


def test_plain_lines_are_read_as_a_contestant_would(spar):
    assert start(spar, "python", own_problem(spar)).startswith(
        "def main():\n    n = int(input())\n    a = list(map(int, input().split()))\n"
        "    # Your solution goes here.\n")


def test_a_stored_shape_is_used_and_the_manifest_comes_before_it(spar):
    spar.write(f"{own_problem(spar)}/input.shape", "size: 1..9\ncosts[size]: 1..9\n")
    assert "costs = " in start(spar, "python", "mine")
    own_problem(spar, input=[{"name": "first", "type": "line"}])
    assert "std::getline(std::cin, first)" in start(spar, "cpp", "mine")


def test_a_starter_that_cannot_read_is_still_written(new_user):
    def reads(file):
        started = new_user.json("new", "mine", file)
        assert started["status"] == 0 and (new_user.folder / file).exists()
        return started["reads_input"]

    own_problem(new_user, interactive=True)
    assert not reads("interactive.py")
    own_problem(new_user)
    new_user.configure(languages={"ruby": {"extensions": [".rb"], "run": ["ruby", "{source}"],
                                           "starter": "# spar:read\n"}})
    assert reads("plain.py") and not reads("no-snippets.rb")
    new_user.write("mine/input.shape", "n: 1..\n")
    assert not reads("faulty-shape.py")
    new_user.write("mine/input.shape", 'repeat 1..9 until "END":\n  n: 1..9\n')
    assert not reads("word-in-place-of-number.py")
