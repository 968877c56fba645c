"""The kit's own problems."""

import json
import re

import pytest
from exhaustive import run_python, texts
from harness import ROOT, expect, quick_for, write_cases

MANIFESTS = {path.parent.name: json.loads(path.read_text())
             for path in sorted(ROOT.glob("problems/*/problem.json"))}

# No small input fails these: they need a long border, a full array or block, or a collision.
NEED_SIZE = {"narrow_table", "narrow_stack", "small_array", "wrapping_hash", "fixed_hash",
             "forgets_between_blocks", "new_letter_each_time"}

# Their inputs are lines of letters, so that every shorter one can be tried.
SEARCHABLE = {"prefix-function", "find-first", "find-all", "repeated-substring", "two-copies"}

# It has labels of each kind, and other suites make its cases anyway.
USUAL = {"two-copies"}

# They take the longest to verify, and many other suites judge their solutions.
SLOWEST = {"find-all", "find-first"}


@pytest.mark.parametrize("name", quick_for(USUAL, MANIFESTS, SLOWEST))
def test_it_verifies(spar, name):
    [problem] = spar.json("verify", name)["problems"]
    assert problem["faults"] == []
    assert [row for row in problem["solutions"] if row["verdict"] not in row["expected"]] == []
    assert sum("AC" not in row["expected"] for row in problem["solutions"]) >= 4


def wrong_on_a_small_input():
    """All of those of the searchable problems, and the first of each other."""
    for name, manifest in MANIFESTS.items():
        mark = pytest.mark.full if name in SEARCHABLE else pytest.mark.by_hand
        for file, verdicts in manifest["solutions"]["labels"].items():
            path = ROOT / "solutions" / name / file
            if verdicts == ["WA"] and path.stem not in NEED_SIZE:
                yield pytest.param(name, path, id=f"{name}-{path.name}",
                                   marks=() if name in USUAL else mark)
                mark = pytest.mark.by_hand
                if name not in SEARCHABLE:
                    break


def passes_all(spar, name, source, inputs, folder):
    cases = [(text, run_python(ROOT / "solutions" / name / "brute.py", text)) for text in inputs]
    checker = MANIFESTS[name].get("checker")
    if source.suffix == ".py" and not checker:
        return all(run_python(source, text).split() == answer.split() for text, answer in cases)
    flags = ["--checker", ROOT / "problems" / name / checker] if checker else []
    if not cases:
        return True
    result = spar.run("test", write_cases(folder, *cases), source, *flags)
    assert result.returncode in (0, 1), result.stderr
    return result.returncode == 0


@pytest.mark.parametrize("name, source", wrong_on_a_small_input())
def test_a_counterexample_is_valid_fails_and_is_small(spar, monkeypatch, name, source):
    monkeypatch.syspath_prepend(ROOT / "generators")
    constraints = [f"{key}={value}" for key, value in MANIFESTS[name]["constraints"].items()]

    def is_valid(text):
        return run_python(ROOT / "problems" / name / "validator.py", text, *constraints) is not None

    report = spar.json("submit", name, source, "--explain-seconds", 60, "--no-lines")
    expect(report, "WA")
    found = report["explanation"]["counterexample"]["input"]
    assert is_valid(found) and len(found) < (20 if name in SEARCHABLE else 40)
    assert not passes_all(spar, name, source, [found], spar.folder / "found")

    if name in SEARCHABLE:
        alphabet = "".join(sorted(set(found + "ab") - set("\n0123456789")))
        # Shrinking looks far only for an input that is more than two bytes shorter.
        shorter = filter(is_valid, texts(alphabet, len(found) - 3))
        assert passes_all(spar, name, source, shorter, spar.folder / "shorter")


def test_its_texts_name_only_what_a_terminal_and_a_browser_both_show():
    pages = {"compare": "*Compare*", "trace": "*Trace*"}
    for name, manifest in MANIFESTS.items():
        labels = manifest["solutions"]["labels"]
        timed = {file for file in labels if re.fullmatch(r"\w+\.cpp", file)}
        for part in "statement", "hints", "editorial":
            text = (ROOT / "problems" / name / f"{part}.md").read_text()
            files = set(re.findall(r"[\w/]+\.(?:cpp|hpp|c|py|java|md|json|in|ans)\b", text))
            assert files <= (timed if pages["compare"] in text else set()), (name, part)
            for paragraph in text.split("\n\n"):
                for command in re.findall(r"\bspar\s+(\w+)", paragraph):
                    assert pages[command] in paragraph, (name, part)
