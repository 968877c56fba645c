"""spar.json, --flag, and the marks in templates."""

import json

import pytest
from harness import expect, write_cases

SHOWS_WORD = '#include <stdio.h>\n#include "word.h"\nint main(void) { puts(WORD); }'
WORD = '#if LEVEL == 2\n#define WORD "ok"\n#else\n#define WORD "no"\n#endif'


def settle(spar, folder, **settings):
    spar.write(f"{folder}/spar.json", json.dumps({"schema": 1} | settings))


def test_settings_hold_beneath_their_folder_and_nearer_ones_come_last(spar):
    settle(spar, "cp", flags={"c": ["-DLEVEL=1", "--std=c11"]}, include=["lib"])
    spar.write("cp/lib/word.h", WORD)
    write_cases(spar.folder / "cp/round/a", ("1\n", "ok\n"))
    source = spar.write("cp/round/a/a.c", SHOWS_WORD)
    assert "a.c · C11" in spar.run("test", source).stdout
    expect(spar.json("test", source), "WA")
    expect(spar.json("test", source, "--flag=-ULEVEL", "--flag", "-DLEVEL=2"), "AC")
    settle(spar, "cp/round", flags={"c": ["-ULEVEL", "-DLEVEL=2"]})
    expect(spar.json("test", source), "AC")
    assert '#define WORD "ok"' in spar.run("bundle", source).stdout

    spar.write("cp/round/a/brute.c", SHOWS_WORD)
    assert spar.json("stress", source, "--count", 3)["verdict"] == "AC"


def test_a_flag_can_name_a_folder_or_a_library(spar):
    spar.write("lib/word.h", '#include <gmp.h>\n#define WORD (gmp_version ? "ok" : "")')
    expect(spar.judge("a.c", SHOWS_WORD, "--flag=-Ilib", "--flag=-lgmp"), "AC")


def test_flags_that_would_hide_a_crashs_line_are_left_out(spar):
    settle(spar, ".", flags={"c": ["-static", "-fdiagnostics-color=always"]})
    write_cases(spar.folder, ("", ""))
    spar.write("a.c", "int* volatile p;\nint main(void) { return *p; }")
    assert spar.run("test", "a.c", "--format", "lines").stdout.startswith("a.c:2:")


def test_a_failure_that_a_debug_macro_may_cause_is_pointed_out(spar):
    source = ('#include <stdio.h>\nint main(void) {\n#ifdef LOCAL\n'
              'freopen("out.txt", "w", stdout);\n#endif\nputs("ok"); }')
    settle(spar, ".", flags={"c": ["-DLOCAL"]})
    assert "--flag=-ULOCAL" in spar.judge("a.c", source)["stderr"]
    expect(spar.judge("a.c", source, "--flag=-ULOCAL"), "AC")


@pytest.mark.full
def test_another_standard_gets_its_own_precompiled_header(spar):
    settle(spar, ".", flags={"cpp": ["-std=c++23", "-DLOCAL", "-Winvalid-pch", "-Werror"]})
    source = ('#include <bits/stdc++.h>\n'
              'int main() { if (std::string("ab").contains("b") == LOCAL) puts("ok"); }')
    for edit in "", "// The first build does not wait for the header.":
        expect(spar.judge("a.cpp", source + edit), "AC")


@pytest.mark.parametrize("settings, phrase", [
    ({"flags": {"c": ["-I/etc"]}}, '"include"'),
    ({"flags": {"c": ["-fplugin=x"]}}, "cannot set"),
    ({"flags": {"c": ["-Wl,-T,x"]}}, "cannot set"),
    ({"flags": {"c": ["-wrapper", "sh"]}}, "cannot set"),
    ({"flags": {"c": ["@more"]}}, "cannot set"),
    ({"flags": {"python": ["-mthis"]}}, "cannot set"),
    ({"flags": {"c++": []}}, "Did you mean 'cpp'?"),
    ({"flags": ["-O2"]}, "by language"),
    ({"include": ["/etc"]}, "must lie inside"),
    ({"include": [".."]}, "must lie inside"),
    ({"include": ["link"]}, "must lie inside"),
    ({"include": [".keys"]}, "hidden"),
    ({"include": ["absent"]}, "no folder"),
    ({"template": "../outside/t.c"}, "must lie inside"),
    ({"languages": {"c": {"reads": ["/"]}}}, "not a known key"),
    ({"schema": 2}, "A newer spar")])
def test_a_strangers_settings_reach_nothing_outside(spar, settings, phrase):
    spar.write("outside/t.c", "")
    spar.write("cp/.keys/key", "")
    (spar.folder / "cp/link").symlink_to("../outside")
    settle(spar, "cp", **settings)
    message = spar.refusal("run", spar.write("cp/a.c", "int main(void) {}"))
    assert "spar.json" in message and phrase in message


def test_a_folders_template_gets_the_problems_facts_as_inert_text(spar):
    settle(spar, ".", language="c", template=["t.py", "t.c"])
    spar.write("t.py", "")
    spar.write("t.c", "/* $name$ $url$ */\n// $(TIMELIM) ms, $memoryLimit$ MB, $5 $(PROBLEM)\n"
                      "int main(void) { $CURSOR_PLACEHOLDER}\n")
    spar.write("p/problem.json", json.dumps({
        "schema": 1, "title": "A */ b\n$url$ \\", "url": "https://judge.example/*/1",
        "limits": {"time_seconds": 1.5, "memory_mib": 64}}))
    assert spar.json("new", "p")["file"] == "p.c"
    assert (spar.folder / "p.c").read_text() == (
        "/* A ∗/ b $url$ ⧵ https://judge.example/%2A/1 */\n"
        "// 1500 ms, 64 MB, $5 A ∗/ b $url$ ⧵\nint main(void) { }\n")
    assert spar.json("run", "p.c")["ok"]
