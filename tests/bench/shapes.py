#!/usr/bin/env python3
"""How near spar comes to the smallest failing input, in each of three ways.

Usage: shapes.py SPAR [FOLDER_OF_PROBLEMS [WAY [PROBLEM...]]]
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "shapes"))
import ways  # noqa: E402

MOST_SECONDS = 10
MOST_RATIO = 1.5


def measure(spar, problem, way):
    """The counterexample, or None, and the time of the whole command."""
    with tempfile.TemporaryDirectory() as folder:
        arguments = ways.prepare(problem, way, Path(folder))
        start = time.monotonic()
        result = subprocess.run([spar, *arguments, "--json"], cwd=folder, capture_output=True)
        seconds = time.monotonic() - start
    return json.loads(result.stdout).get("explanation", {}).get("counterexample"), seconds


def main(spar, folder=ways.PROBLEMS, only_way=None, *names):
    problems = [one for one in sorted(Path(folder).iterdir()) if not names or one.name in names]
    for way in [only_way] if only_way else ways.WAYS:
        near = invalid = 0
        for problem in problems:
            found, seconds = measure(Path(spar).resolve(), problem, way)
            tokens = len(found["input"].split()) if found else None
            is_valid = not found or found["cut"] or ways.is_valid(problem, found["input"])
            fewest = ways.fewest_tokens(problem)
            is_near = found and is_valid and tokens <= MOST_RATIO * fewest
            near += bool(is_near and seconds <= MOST_SECONDS)
            invalid += not is_valid
            remark = "" if is_near else "invalid" if not is_valid else "far" if found else "missed"
            print(f"{way:9} {problem.name:24} {tokens or '-':>6} of {fewest:<3} {seconds:4.1f} s  "
                  f"{remark}", flush=True)
        print(f"{way}: {near} of {len(problems)} near the minimum in time, {invalid} invalid\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
