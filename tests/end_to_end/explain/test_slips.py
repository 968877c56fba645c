"""Learners' slips, in tests/slips. A comment marks each line that it would be right to name."""

import subprocess
import sys

import pytest
from harness import ROOT, quick_for

# What the first finding is called.
SLIPS = {
    "cards/slips/erase_at_front.cpp": "erase",
    "cards/slips/huge_allocation.java": "OutOfMemoryError",
    "cards/slips/pop_at_front.py": "pop-at-front",
    "cards/slips/string_plus_equals.java": "concatenation",
    "cards/slips/vector_grows_for_ever.cpp": "allocation",
    "cards/slips/void_main.c": "void-main",
    "digits/slips/endl_per_line.cpp": "flush",
    "digits/slips/helper_loop_never_ends.java": "endless-loop",
    "digits/slips/local_array_not_zeroed.c": "unset-variable",
    "digits/slips/new_array_not_zeroed.cpp": "unset-memory",
    "digits/slips/precedence_of_and.cpp": "-Wparentheses",
    "digits/slips/println_per_value.java": "println",
    "later-date/slips/assignment_in_condition.c": "-Wparentheses",
    "later-date/slips/nested_loop_never_ends.cpp": "endless-loop",
    "later-date/slips/prompt_before_reading.py": "prompt",
    "later-date/slips/rare_century_branch.py": "rare-line",
    "later-date/slips/rare_leap_day_branch.java": "rare-line",
    "later-date/slips/rare_new_year_branch.py": "rare-line",
    "occurrences/slips/find_does_not_advance.py": "endless-loop",
    "occurrences/slips/huge_global_table.cpp": "large-array",
    "occurrences/slips/missing_return.cpp": "missing-return",
    "occurrences/slips/slice_per_step.py": "slice",
    "occurrences/slips/string_by_value.cpp": "copy",
    "occurrences/slips/strlen_in_loop.c": "strlen",
    "receipts/slips/i64d_format.c": "windows-format",
    "receipts/slips/int_total_wraps.java": "32-bit-wrapping",
    "receipts/slips/largest_not_set.cpp": "unset-variable",
    "receipts/slips/recursion_never_shrinks.py": "RecursionError",
    "receipts/slips/scanf_past_the_end.c": "endless-loop",
    "receipts/slips/shadowed_variable.cpp": "-Wshadow",
    "receipts/slips/too_few_decimals.py": "rounding",
    "receipts/slips/wrong_format.c": "32-bit-wrapping",
}
SLOW = {"erase", "pop-at-front", "concatenation", "flush", "println", "slice", "copy", "strlen"}
QUICK = {name for name in SLIPS if any(part in name for part in [
    "strlen", "pop_at", "century"])}
# Others of the same kinds are left.
BY_HAND = {name for name in SLIPS if any(part in name for part in [
    "erase_at", "grows", "println", "nested_loop", "new_year", "leap_day", "huge_global", "slice",
    "largest_not", "scanf_past", "too_few", "new_array", "precedence", "huge_allocation"])}


@pytest.mark.parametrize("slip", quick_for(QUICK, SLIPS, BY_HAND))
def test_one_of_the_first_two_lines_is_the_right_one(spar, slip):
    source = ROOT / "tests/slips" / slip
    subprocess.run([sys.executable, source.parents[1] / "cases.py", spar.folder], check=True)
    marked = [number for number, line in enumerate(source.read_text().split("\n"), 1)
              if line.endswith(("// here", "# here"))]
    is_slow = SLIPS[slip] in SLOW
    if is_slow:
        # Only the largest case is left, so that a busy machine cannot fail a small one first.
        for case in sorted(spar.folder.glob("*.in"), key=lambda file: file.stat().st_size)[:-1]:
            if case.stat().st_size < 10000:
                case.unlink()
                case.with_suffix(".ans").unlink()
    seconds = 0.3 if is_slow else 1 if SLIPS[slip] == "endless-loop" else 10
    # These kinds take all the time that they are given.
    is_costly = is_slow or SLIPS[slip] in ("allocation", "large-array")
    report = spar.json("submit", ".", source, "--time-limit", seconds,
                       "--explain-seconds", 8 if is_costly else 30)
    lines = report["explanation"]["lines"]
    assert lines[0]["name"] == SLIPS[slip], lines
    assert any(found["line"] in marked for found in lines[:2]), lines
    assert len(lines) <= 3
    if is_slow:
        assert "better algorithm" not in report["explanation"]["growth"].get("advice", "")
