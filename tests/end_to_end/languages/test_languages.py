"""The table of languages, the config file, and toolchains as people install them."""

import shutil
import sys

import pytest
from harness import SYSTEM_PATH, expect

# For each: its program, a file name, a frame for one statement, and a statement for each verdict.
OPTIONAL = {
    "pypy": ("pypy3", "a.py", "%s", {
        "AC": "print(input())", "RE": "1 / 0", "CE": "if",
        "MLE": "a = [b'x' * (i + 10**6) for i in range(4000)]"}),
    "rust": ("rustc", "a.rs", "fn main() { %s }", {
        "AC": 'print!("{}", std::io::stdin().lines().next().unwrap().unwrap());',
        "RE": "panic!();", "CE": "if",
        "MLE": "std::hint::black_box(vec![1u8; 1 << 31]);"}),
    "javascript": ("node", "a.js", "%s", {
        "AC": "const f = n => n && f(n - 1) + 1; f(1e5);"
              "console.log(require('fs').readFileSync('/dev/stdin', 'utf8'))",
        "RE": "null.x", "CE": "if",
        "MLE": "const a = []; while (a.length < 4000) a.push(new Array(1e5).fill(1.5))"}),
    "go": ("go", "a.go", 'package main\nimport "fmt"\nfunc main() { s := ""; %s; fmt.Print(s) }', {
        "AC": "fmt.Scan(&s)", "RE": "panic(1)", "CE": "if",
        "MLE": 'for s = "x"; len(s) < 1<<31; s += s {}'}),
    "kotlin": ("kotlinc", "a.kt", "fun main() { %s }", {
        "AC": "println(readLine())", "RE": "error(1)", "CE": "if",
        "MLE": "println(LongArray(1 shl 28).size)"}),
    "csharp": ("mcs", "a.cs",
               "using System; class A { static int F(int n) => n > 0 ? F(n - 1) + 1 : 0;"
               " static void Main() { %s } }", {
                   "AC": "System.Numerics.BigInteger.Pow(F(500000), 9);"
                         " Console.Write(Console.ReadLine());",
                   "RE": "F(int.Parse(Console.ReadLine()));", "CE": "if",
                   "MLE": "var a = new int[100000][];"
                          " for (int i = 0; i < 100000; i++) (a[i] = new int[999])[998] = i;"}),
}


@pytest.mark.parametrize("verdict", ["AC", "RE", "CE", "MLE"])
@pytest.mark.parametrize("language", OPTIONAL)
def test_optional_languages(spar, language, verdict):
    program, name, frame, statements = OPTIONAL[language]
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    report = spar.judge(name, frame % statements[verdict], "--lang", language,
                        "--time-limit", 30, "--memory-limit", 64, given="ok\n")
    expect(report, verdict)
    assert report["language"] == language


def test_the_config_file_changes_flags(fresh):
    source = '#include <stdio.h>\nint main(void) { puts(WORD); }'
    expect(fresh.judge("a.c", source), "CE")
    fresh.configure(languages={"c": {"flags": ['-DWORD="ok"']}})
    expect(fresh.judge("a.c", source), "AC")


def test_the_plain_linker_works_too(fresh):
    fresh.configure(languages={"c": {"link_speedups": [["-lno-such-library"]]}})
    expect(fresh.judge("a.c", "int main(void) {}", answer=""), "AC")


def test_the_config_file_adds_a_language(fresh):
    fresh.configure(languages={"shell": {"extensions": [".sh"], "run": ["sh", "{source}"]}})
    report = fresh.judge("a.sh", "read word; echo $word", given="ok\n")
    expect(report, "AC")
    assert report["language"] == "shell"


def test_a_mistake_in_the_config_file_is_named(fresh):
    fresh.configure(languages={"c": {"flag": []}})
    message = fresh.refusal("test", "find-all", fresh.write("a.c", "int main;"))
    assert "config.json: languages.c.flag is not a known key. Did you mean 'flags'?" in message


@pytest.mark.parametrize("row, phrase", [
    ({"extensions": ["pl"], "run": ["perl", "{source}"]}, "must each begin with a dot"),
    ({"extensions": [".pl"], "run": ["perl", "{src}"]}, "must hold {source}"),
    ({"flags": []}, "unless it is one of: c cpp"),
])
def test_a_language_that_cannot_work_is_refused(fresh, row, phrase):
    fresh.configure(languages={"perl": row})
    assert phrase in fresh.refusal("test", "find-all", fresh.write("a.pl", "1"))


def test_a_language_named_by_its_extension_is_suggested(spar):
    message = spar.refusal("test", "find-all", spar.write("a.txt", "1"), "--lang", "c++")
    assert "Did you mean 'cpp'?" in message


def test_the_config_file_may_turn_sanitizers_on(fresh):
    fresh.configure(languages={"c": {"flags": ["-fsanitize=address,undefined"]}})
    expect(fresh.judge("a.c", "int main(void) {}", answer=""), "AC")


def test_a_missing_compiler_is_named_with_its_package(fresh):
    fresh.environment["PATH"] = str(fresh.folder)
    message = fresh.refusal("test", "find-all", fresh.write("A.java", "class A {}"))
    assert "javac" in message and "apt install default-jdk-headless" in message


@pytest.mark.parametrize("change", [{"flags": ["--no-such-flag"]}, {"run": ["false"]}])
def test_a_broken_toolchain_is_not_blamed_on_the_source(fresh, change):
    fresh.configure(languages={"c": change})
    expect(fresh.judge("a.c", "int main(void) {}"), "JE", "does not work here")


def test_a_compiler_that_is_killed_is_not_blamed_on_the_source(fresh):
    fresh.configure(languages={"shell": {"extensions": [".sh"], "run": ["sh", "{source}"],
                                         "compile": ["sh", "{source}"]}})
    expect(fresh.judge("a.sh", "exit 1"), "CE")
    expect(fresh.judge("a.sh", "kill -9 $$"), "JE", "was killed")


def test_a_shim_is_seen_through(fresh):
    # As a version manager does, it reads a file that the sandbox hides.
    version = fresh.write("manager/version", sys.executable)
    fresh.write("manager/shims/python3", f'#!/bin/sh\nexec "$(cat {version})" "$@"\n').chmod(0o755)
    fresh.environment["PATH"] = f"{fresh.folder}/manager/shims:{SYSTEM_PATH}"
    expect(fresh.judge("a.py", "print('ok')"), "AC")


def test_own_headers_and_modules(spar):
    spar.write("work/beside.h", '#include "../lib/up.h"\n')
    spar.write("lib/up.h", "#include <library/all>\n")
    spar.write("include/library/all", '#define WORD "ok"\n')
    source = '#include <stdio.h>\n#include "beside.h"\nint main(void) { puts(WORD); }'
    expect(spar.judge("work/a.c", source), "CE", "library/all")
    expect(spar.judge("work/a.c", source, "-I", "include"), "AC")

    spar.write("work/words.py", "WORD = 'ok'")
    expect(spar.judge("work/a.py", "from words import WORD; print(WORD)"), "AC")


def test_a_linker_that_is_missing_is_tried_only_once(fresh):
    compiler = fresh.write("kit/bin/cc", """#!/bin/sh
        case "$*" in *-fuse-ld=absent*spar_main*) echo tried again >&2; exit 1 ;; esac
        exec gcc "$@"
    """)
    compiler.chmod(0o755)
    fresh.environment["PATH"] = f"{compiler.parent}:{SYSTEM_PATH}"
    fresh.configure(languages={"c": {
        "compile": ["cc", "{flags}", "-o", "{out}/program", "{source}"],
        "link_speedups": [["-fuse-ld=absent"], ["-static"]]}})
    expect(fresh.judge("a.c", "int main(void) {}", answer=""), "AC")


def test_a_compiler_finds_its_own_sysroot(fresh):
    fresh.write("kit/lib/empty", "")
    header = fresh.write("kit/x86_64-conda-linux-gnu/sysroot/word.h", '#define WORD "ok"\n')
    script = f'#!/bin/sh\nexec /usr/bin/gcc -include {header} "$@"\n'
    fresh.write("kit/bin/gcc", script).chmod(0o755)
    fresh.environment["PATH"] = f"{fresh.folder}/kit/bin:{SYSTEM_PATH}"
    expect(fresh.judge("a.c", "#include <stdio.h>\nint main(void) { puts(WORD); }"), "AC")


def test_what_precompile_leaves_in_its_cache_serves_each_build_and_cannot_be_changed(fresh):
    fresh.configure(languages={"shell": {
        "extensions": [".sh"], "run": ["cat", "{out}/word"],
        "precompile": ["sh", "-c", "mkdir -p ~/.cache/a && echo ok > ~/.cache/a/word"],
        "compile": ["sh", "-c", '. "./$0"; cp ~/.cache/a/word "$1"', "{source}", "{out}"]}})
    expect(fresh.judge("a.sh", "echo bad > ~/.cache/a/word"), "AC")
    expect(fresh.judge("a.sh", "true"), "AC")
