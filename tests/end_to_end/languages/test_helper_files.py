"""Code that a source uses from other files: helpers beside it, and Python's packages."""

import os
import shutil
import subprocess
import sys

import pytest
from harness import expect, write_cases

GO = "package main\n"

# The first file is the source. Each folder also holds files that it must not be built with.
PROJECTS = {
    "javac": {
        "Main.java": "import lib.*;\npublic class Main { static class Pair<A> { A first; }\n"
                     "public static void main(String[] a) {\n"
                     "System.out.println(Left.get() + Deep.K); }}",
        "Left.java": "class Left { static String get() { return new Other().o; }\n"
                     "public static void main(String[] a) {} }",
        "Several.java": 'class Other { String o = "o"; }',
        "lib/Deep.java": 'package lib; public class Deep { public static String K = "k"; }',
        "B.java": "class Main { public static void main(String[] a) {} }",
        "Draft.java": "class Draft { it does not compile }"},
    "rustc": {
        "main.rs": 'mod util;\nmod inner { pub mod deep; }\n#[path = "far/away.rs"] mod away;\n'
                   'fn main() { println!("{}{}{}", util::o(), inner::deep::K, away::END); }',
        "util.rs": "mod letter; pub fn o() -> char { letter::O }",
        "util/letter.rs": "pub const O: char = 'o';",
        "inner/deep/mod.rs": "pub const K: char = 'k';",
        "far/away.rs": 'pub const END: &str = include!("end.rs");', "far/end.rs": '""'},
    "node": {
        "main.js": "// require('./absent')\n"
                   "console.log(require('./lib').o + require(\"./k.json\"));",
        "lib/index.js": "/'/.test(1); exports.o = require('../o.js');",
        "o.js": "module.exports = require(__dirname + '/end.js');",
        "end.js": "module.exports = 'o';",
        "k.json": '"k"'},
    "go": {
        "main.go": GO + 'import "fmt"\nfunc main() { fmt.Println(letter{}.o() + k) }',
        "letter.go": GO + 'type letter struct{}', "k.go": GO + 'var (\n\tj, k = "j", ""\n)',
        "setup.go": GO + 'func init() { k = "k" }',
        "method.go": GO + 'func (l letter) o() string { return "o" }',
        "b.go": GO + "var k = 1\nfunc main() {}", "draft.go": GO + "func draft() { if }"},
    "kotlinc": {
        "main.kt": 'fun main() { println(listOf("o").one() + Letters.K) }',
        "lists.kt": "fun <T> List<T>.one(): T = first()",
        "letters.kt": 'object Letters { const val K = "k" }', "b.kt": "fun main() {}"},
}


@pytest.mark.parametrize("program", PROJECTS)
def test_helper_files_are_built_with_the_source_and_never_dropped_from_a_bundle(spar, program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    source, *_ = [spar.write(f"work/{name}", text) for name, text in PROJECTS[program].items()]
    cases = write_cases(spar.folder / "cases", ("", "ok"))
    expect(spar.json("test", cases, source, "--time-limit", 30), "AC")
    assert "only the headers of C and C++" in spar.refusal("bundle", source)


def test_a_source_that_stands_alone_is_not_mixed_with_its_neighbours(spar):
    spar.write("Stack.java", "public class Stack { public static void main(String[] a) {} }")
    source = ("import java.util.*; class Main { public static void main(String[] a) {\n"
              'System.out.println(new Stack<String>().push("ok")); } }\n')
    expect(spar.judge("Main.java", source), "AC")
    assert spar.run("bundle", "Main.java").stdout == source


def test_an_edit_to_a_helper_is_seen_and_its_crash_is_located(spar):
    source = "class Main { public static void main(String[] a) { System.out.print(Word.get()); } }"
    spar.write("Word.java", 'class Word { static String get() { return "ok"; } }')
    expect(spar.judge("Main.java", source), "AC")
    spar.write("Word.java", "class Word {\n static String get() { throw new Error(); } }")
    crash = spar.json("submit", "cases", "Main.java")["explanation"]["crash"]
    assert (crash["file"], crash["line"]) == ("Word.java", 2)


USES_PACKAGE = """
    import mylib
    try:
        open(mylib.__file__, "a")
    except OSError:
        print(mylib.WORD)
"""


def install(spar, folder):
    """A package that needs a data file, so that a copy of its code would not do."""
    spar.write(f"{folder}/mylib/word.txt", "ok")
    spar.write(f"{folder}/mylib/__init__.py", "WORD = open(__path__[0] + '/word.txt').read()")


def python_says(python, text, **environment):
    return subprocess.check_output([python, "-c", f"import site; print({text})"], text=True,
                                   env=os.environ | environment).strip()


@pytest.fixture
def venv(spar):
    """Activates a new one, and gives its site folder."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", spar.folder / "env"], check=True)
    spar.environment["PATH"] = f"{spar.folder}/env/bin:{os.environ['PATH']}"
    return python_says(spar.folder / "env/bin/python3", "site.getsitepackages()[0]")


def test_an_active_venv_is_read_and_not_written(confined, venv):
    expect(confined.judge("a.py", USES_PACKAGE), "RE", "No module named 'mylib'")
    install(confined, venv)
    expect(confined.judge("a.py", USES_PACKAGE), "AC")


@pytest.mark.parametrize("files", [
    {"mylib.pth": "PROJECT"},
    {"mylib.pth": "import __editable___finder",
     "__editable___finder.py": "MAPPING = {'mylib': 'PROJECT/mylib'}"}], ids=["path", "finder"])
def test_a_package_that_is_installed_as_editable(spar, venv, files):
    expect(spar.judge("a.py", "print('ok')"), "AC")
    install(spar, "project")
    for name, text in files.items():
        spar.write(f"{venv}/{name}", text.replace("PROJECT", str(spar.folder / "project")))
    expect(spar.judge("a.py", USES_PACKAGE), "AC")


def test_the_users_site_folder(confined):
    base = confined.environment["PYTHONUSERBASE"] = str(confined.folder / "local")
    install(confined, python_says("python3", "site.getusersitepackages()", PYTHONUSERBASE=base))
    expect(confined.judge("a.py", USES_PACKAGE), "AC")


def test_pythonpath(confined):
    install(confined, "elsewhere")
    (confined.folder / "libraries").mkdir()
    (confined.folder / "libraries/mylib").symlink_to(confined.folder / "elsewhere/mylib")
    confined.environment["PYTHONPATH"] = "absent:libraries/"
    expect(confined.judge("a.py", USES_PACKAGE), "AC")


@pytest.mark.parametrize("path", [".", ":absent"])
def test_the_current_folder_in_pythonpath_gives_its_modules_and_no_answers(confined, path):
    confined.environment["PYTHONPATH"] = path
    confined.write("words.py", "WORD = 'ok'")
    expect(confined.judge("work/a.py", "import words; print(words.WORD)"), "AC")
    peek = f"print(open('{confined.folder}/cases/1.ans').read())"
    expect(confined.judge("work/a.py", peek), "RE")


def test_the_server_imports_none_of_these(spar, venv, judge):
    install(spar, venv)
    install(spar, "libraries")
    spar.environment["PYTHONPATH"] = str(spar.folder / "libraries")
    report = judge.serve().register("ann").run("samples", "import mylib")
    assert "No module named 'mylib'" in report["cases"][0]["message"]
