"""--format lines, and the manual's lines for Vim and Neovim."""

import os
import re
import shutil
import subprocess

import pytest
from harness import BUILD, ROOT, quick_for, write_cases

# A compiler, a source with one error, and where that is.
ERRORS = {
    "a.c": ("gcc", 'int main(void) {\n\t\tputs("é"); nope;\n}', "2:14"),
    "a.cpp": ("g++", "#include <memory>\nint main() {\n  std::make_unique<int>(1, 2);\n}", "3:"),
    "a.py": ("python3", "x = 1\ny = (\n", "2:1"),
    "Any.java": ("javac", "class A {\n\tint x = y;\n}", "2:10"),
    "a.rs": ("rustc", 'fn main() {\n  let x: i32 = "a";\n}', "2:16"),
    "a.js": ("node", "\nlet x = ;", "2:9"),
    "a.cs": ("mcs", "class A {\n  static void Main() { Nope(); }\n}", "2:24"),
    "a.go": ("go", "package main\nfunc main() { nope() }", "2:15"),
}
CRASH = "n = int(input())\nif n:\n    print([][n])\n"


def lines_of(spar, *arguments):
    return spar.run(*arguments, "--format", "lines").stdout.splitlines()


@pytest.mark.parametrize("name", quick_for({"a.c", "a.py"}, ERRORS))
def test_a_compile_error_is_placed(spar, name):
    compiler, source, place = ERRORS[name]
    if not shutil.which(compiler):
        pytest.skip(f"{compiler} is not installed")
    write_cases(spar.folder / "my folder", ("", ""))
    spar.write(f"my folder/{name}", source)
    first = lines_of(spar, "test", f"my folder/{name}")[0]
    assert first.startswith(f"my folder/{name}:{place}") and ": error: " in first


def test_an_error_in_a_header_or_from_the_linker_has_a_place_too(spar):
    write_cases(spar.folder / "a", ("", ""))
    spar.write("lib/x.h", "\nint f() { return nope; }")
    spar.write("a/a.c", '#include "x.h"\nint main(void) {}')
    assert lines_of(spar, "test", "a/a.c", "-I", "lib")[0].startswith("lib/x.h:2:18: error: ")
    spar.write("a/a.c", "int f(void);\nint main(void) { return f(); }")
    [found] = spar.json("test", "a/a.c")["compile"]["diagnostics"]
    assert (found["file"], found["line"]) == ("a.c", 1) and "undefined ref" in found["message"]


def test_the_line_to_change_comes_first_and_a_pass_lists_nothing(spar):
    write_cases(spar.folder, ("0\n", ""), ("1\n", ""))
    spar.write("a.py", CRASH)
    spar.write("brute.py", "input()")
    for command in "test", "submit", "stress":
        lines = lines_of(spar, command, "a.py")
        assert lines[0].startswith("a.py:3:5: error: IndexError")
        assert all(re.match(r"a\.py:\d+:\d+: error: ", line) for line in lines)
    passing = spar.run("test", "brute.py", "--format", "lines")
    assert (passing.returncode, passing.stdout) == (0, "")
    assert passing.stderr == "spar: Accepted on 2 cases\n"


@pytest.mark.parametrize("editor, language, options", [
    ("vim", "vim", ["-N", "--not-a-term"]), ("nvim", "lua", ["--headless"])])
def test_the_manuals_lines_make_the_editor_jump_to_the_line(spar, editor, language, options):
    if not shutil.which(editor):
        pytest.skip(f"{editor} is not installed")
    manual = (ROOT / "docs/guides/editors.md").read_text()
    setup = spar.write(f"init.{language}", re.search(rf"```{language}\n(.*?)```", manual, re.S)[1])
    write_cases(spar.folder, ("1\n", ""))
    spar.write("it's a.py", CRASH)
    subprocess.run(
        [editor, *options, "-u", setup, "-i", "NONE", "-n", "it's a.py",
         "-c", r'call feedkeys("\<F5>", "x")',
         "-c", "call writefile([line('.') . ':' . col('.')], 'place')", "-c", "qa!"],
        cwd=spar.folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300, check=True,
        env=os.environ | {"SPAR_HOME": str(spar.home), "PATH": f"{BUILD}:{os.environ['PATH']}"})
    assert (spar.folder / "place").read_text() == "3:5\n"
