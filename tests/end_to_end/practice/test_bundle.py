"""`spar bundle`. The compiler itself says whether a bundle means what its parts did."""

import json
import os
import subprocess

import pytest
from harness import ROOT, expect, write_cases

TREES = {
    "diamond": {"a.cpp": '#include "l.h"\n#include "sub/r.h"\nend',
                "l.h": '#pragma once\n#include "base.h"\nleft',
                "sub/r.h": '#include "../base.h"\nright', "base.h": "#pragma once\nbase"},
    "cycle": {"a.cpp": '#include "x.h"', "x.h": '#ifndef X\n#define X\n#include "y.h"\nx\n#endif',
              "y.h": '#pragma once\n#include "x.h"\ny'},
    "condition": {"a.cpp": '#ifdef LOCAL\n#include "x.h"\n#endif\nmid\n#include "x.h"',
                  "x.h": "#pragma once\nx"},
    "guarded condition": {"a.cpp": '#ifdef LOCAL\n#include "x.h"\n#endif\nmid\n#include "x.h"',
                          "x.h": "#ifndef X\n#define X\nx\n#endif"},
    "twice on purpose": {"a.cpp": '#define N 1\n#include "x.h"\n#undef N\n#include "x.h"',
                         "x.h": "N"},
    "undone guard": {"a.cpp": '#include "x.h"\n#undef X\n#include "x.h"',
                     "x.h": "#ifndef X\n#define X\nx\n#endif"},
    "not includes": {"a.cpp": '/*\n#include "x.h"\n*/ R"(\n#include "x.h"\n)" // #include "x.h"\n'
                              '  # include "x.h" /* goes\non */\nend', "x.h": "x"},
    "search path": {"a.cpp": "#include <lib/x.h>", "inc/lib/x.h": '#include "y.h"',
                    "inc/lib/y.h": "near", "y.h": "far"},
    "as saved": {"a.cpp": '\ufeff#include "x.h"\r\nend\r\n', "x.h": "\ufeff#pragma once\r\nx // y"},
}


def tokens_of(file, *flags):
    return subprocess.check_output(["g++", "-E", "-P", *flags, file], cwd=file.parent).split()


@pytest.mark.parametrize("tree", TREES)
def test_a_bundle_preprocesses_like_its_parts(spar, tree):
    for name, text in TREES[tree].items():
        spar.write(f"parts/{name}", text)
    (spar.folder / "parts/inc").mkdir(exist_ok=True)
    result = spar.run("bundle", "parts/a.cpp", "-I", "parts/inc")
    assert (result.returncode, result.stderr) == (0, "")
    whole = spar.write("alone/whole.cpp", result.stdout)
    for flags in [], ["-DLOCAL"]:
        assert tokens_of(whole, *flags) == tokens_of(spar.folder / "parts/a.cpp", "-Iinc", *flags)


def test_out_replaces_nothing_unasked_and_never_a_part(spar):
    source = spar.write("a.cpp", '#include "x.h"\n')
    header = spar.write("x.h", "int x;\n")
    old = spar.write("old.cpp", "old")
    assert "--force" in spar.refusal("bundle", source, "--out", old)
    for part in source, header:
        assert "being bundled" in spar.refusal("bundle", source, "--out", part, "--force")
    assert (old.read_text(), header.read_text()) == ("old", "int x;\n")
    assert spar.json("bundle", source, "--out", old, "--force")["source"] == old.read_text()


def test_what_cannot_be_inlined_is_named(spar):
    assert '"gone.h"' in spar.run("bundle", spar.write("a.cpp", '#include "gone.h"')).stderr
    spar.write("x.h", '#include "x.h"\n#include "x.h"')
    assert "over and over" in spar.refusal("bundle", spar.write("b.cpp", '#include "x.h"'))
    spar.write("part.py", "pass")
    assert "part.py" in spar.refusal("bundle", spar.write("a.py", "import part"))
    reference = ROOT / "solutions/find-all/kmp.py"
    assert spar.run("bundle", reference).stdout == reference.read_text()


def test_an_optional_header_stays_in_use(spar):
    spar.write("mine.cpp", '#include "kmp.hpp"\nint main() { return kmp::detail::vector::kBlock; }')
    spar.write("alone/all.cpp", spar.run("bundle", "mine.cpp", "-I", ROOT / "solutions").stdout)
    subprocess.run(["g++", "-fsyntax-only", "alone/all.cpp"], cwd=spar.folder, check=True)
    assert "kBlock = " in (spar.folder / "alone/all.cpp").read_text()


def test_a_shown_solution_brings_the_library_without_its_optional_header(spar):
    write_cases(spar.folder / "mine/samples", ("2\nabab\naba\n", "true\nfalse\n"))
    folder = os.path.relpath(ROOT / "solutions/repeated-substring", spar.folder / "mine")
    spar.write("mine/problem.json", json.dumps({
        "schema": 1, "title": "Mine", "solutions": {"folder": folder, "reference": "library.cpp"}}))
    shown = spar.run("show", "mine", "--solution", "cpp").stdout
    assert "namespace kmp" in shown and "kBlock = " not in shown
    expect(spar.json("test", "mine", spar.write("alone/shown.cpp", shown)), "AC")
