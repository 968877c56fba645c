"""The three ways to get a small failing input, on a problem as tests/shapes/problems has them."""

import shutil
import subprocess
import sys
from pathlib import Path

PROBLEMS = Path(__file__).parent / "problems"
WAYS = "generator", "samples", "cases"


def prepare(problem, way, folder):
    """Copies only what a contestant would have into `folder`, and returns spar's arguments."""
    for name in "wrong.cpp", "right.cpp":
        shutil.copy(problem / name, folder)
    if way == "generator":
        [generator] = problem.glob("gen.*")
        shutil.copy(generator, folder)
        return "stress", "wrong.cpp", "--against", "right.cpp", "--gen", generator.name
    if way == "samples":
        shutil.copytree(problem / "samples", folder / "samples")
        return "stress", "wrong.cpp", "--against", "right.cpp"
    (folder / "cases").mkdir()
    for seed in "1", "2", "3":
        with open(folder / f"cases/{seed}.in", "w") as case:
            subprocess.run([sys.executable, problem / "large.py", seed], stdout=case, check=True)
    return "submit", "cases", "wrong.cpp", "--against", "right.cpp"


def is_valid(problem, text):
    return subprocess.run([sys.executable, problem / "validator.py"], input=text, text=True,
                          capture_output=True).returncode == 0


def fewest_tokens(problem):
    return len((problem / "minimum.in").read_text().split())
