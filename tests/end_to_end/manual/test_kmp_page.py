"""The examples in docs/reference/kmp.md compile, and print what their comments say."""

import re
import subprocess

from harness import ROOT, write

PAGE = (ROOT / "docs/reference/kmp.md").read_text(encoding="utf-8")
# The page opens with a whole program. Then come the lines that all later examples need above main.
PROGRAM, PRELUDE, *EXAMPLES = re.findall(r"^```cpp\n(.*?)^```$", PAGE, re.DOTALL | re.MULTILINE)
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]


def check(source, folder, *flags):
    write(folder / "mine.cpp", source)
    subprocess.run(["g++", "-std=c++17", *WARNINGS, *flags, "mine.cpp"], cwd=folder, check=True)
    printed = subprocess.check_output([folder / "a.out"], text=True)
    assert [line.rstrip() for line in printed.splitlines()] == re.findall("// prints: (.*)", source)


def test_the_first_program_needs_only_a_copy_of_the_header(tmp_path):
    write(tmp_path / "kmp.hpp", (ROOT / "solutions/kmp.hpp").read_bytes())
    check(PROGRAM, tmp_path)


def test_the_examples_print_what_they_say(tmp_path):
    assert all("// prints: " in example for example in EXAMPLES)
    blocks = "".join(f"{{\n{example}}}\n" for example in EXAMPLES)
    check(f"{PRELUDE}int main() {{\n{blocks}}}\n", tmp_path, "-I", ROOT / "solutions")


def test_every_public_name_has_a_section_and_an_example():
    header = (ROOT / "solutions/kmp.hpp").read_text()
    public = re.sub(r"namespace detail \{.*?// namespace detail", "", header, flags=re.DOTALL)
    names = set(re.findall(r"^(?:class|\w\S*) (\w+)(?:\(| \{\n public:)", public, re.MULTILINE))
    assert names == set(re.findall(r"^### (\w+)$", PAGE, re.MULTILINE))
    assert names == set(re.findall(r"kmp::(\w+)", "".join(EXAMPLES)))
