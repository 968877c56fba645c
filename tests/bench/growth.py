#!/usr/bin/env python3
"""Prints the exponents that `spar submit` reports for quadratic and for linear solutions.

    tests/bench/growth.py [REPEATS]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BANDS = {"quadratic": (1.7, 2.3), "linear": (0.8, 1.3)}
QUADRATIC_WHEN_SLOW = ["find-all", "find-first", "prefix-function", "repeated-substring",
                       "two-copies"]

# A linear solution is explained only if it fails, so these get a limit that they cannot meet.
LINEAR = [
    ("prefix-function", ROOT / "tests/bench/programs/flushing.cpp", 0.5),
    ("prefix-function", ROOT / "solutions/prefix-function/kmp.py", 0.25),
    ("find-all", ROOT / "solutions/find-all/kmp.py", 0.25),
    ("find-all", ROOT / "solutions/find-all/kmp.cpp", 0.02),
]


def quadratic_solutions():
    for name in QUADRATIC_WHEN_SLOW:
        manifest = json.loads((ROOT / "problems" / name / "problem.json").read_text())
        for file, verdicts in manifest["solutions"]["labels"].items():
            if verdicts == ["TLE"] and file.startswith("wrong/"):
                yield name, ROOT / "solutions" / name / file


def growth_of(problem, source, *flags):
    command = [ROOT / "spar", "submit", problem, source, "-I", ROOT / "solutions", "--json", *flags]
    report = json.loads(subprocess.run(command, stdout=subprocess.PIPE).stdout)
    return report.get("explanation", {}).get("growth", {})


def main():
    repeats = int(sys.argv[1]) if sys.argv[1:] else 3
    rows = [("quadratic", *solution, []) for solution in quadratic_solutions()]
    rows += [("linear", name, file, ["--time-limit", str(limit)]) for name, file, limit in LINEAR]
    found = {"quadratic": [], "linear": []}
    print(f"{'':50}{'exponent':{6 * repeats + 2}}the reference's")
    for kind, problem, source, flags in rows:
        growths = [growth_of(problem, source, *flags) for _ in range(repeats)]
        own, reference = ([growth.get(key) for growth in growths]
                          for key in ("exponent", "reference_exponent"))
        found[kind] += own
        found["linear"] += reference
        cells = ["".join(f"{value:<6.2f}" if value else "noisy " for value in values)
                 for values in (own, reference)]
        print(f"{kind:10}{problem + '/' + source.name:40}{cells[0]}  {cells[1]}", flush=True)
    for kind, (low, high) in BANDS.items():
        inside = sum(low <= (value or 0) <= high for value in found[kind])
        print(f"{kind}: {inside} of {len(found[kind])} from {low} to {high}, "
              f"{found[kind].count(None)} too noisy to tell")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["SPAR_HOME"] = home
        main()
