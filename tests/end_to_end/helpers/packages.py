"""A small ICPC package, to double a number."""

from harness import code

NEW = "problem_format_version: 2025-09\nname: Double\n"
TIMED = NEW + "limits: {time_limit: 2}\n"
RIGHT = "print(2 * int(input()))"

FILES = {
    "problem.yaml": TIMED,
    "data/sample/1.in": "2\n", "data/sample/1.ans": "4\n",
    "data/secret/10.in": "100\n", "data/secret/10.ans": "200\n",
    "data/secret/2.in": "7\n", "data/secret/2.ans": "14\n",
    "input_validators/valid.py": "exit(42 if 1 <= int(input()) <= 100 else 43)",
    "submissions/accepted/right.py": RIGHT,
}

CHECKER = code("""
    import sys
    said, answer = sys.stdin.read().split(), open(sys.argv[2]).read().split()
    open(sys.argv[3] + "judgemessage.txt", "w").write(f"read {said} with {sys.argv[4:]}")
    sys.exit(42 if said == answer else 43)
""")


def package(spar, changes=(), without=()):
    """Writes it, with those files changed and those under `without` left out."""
    kept = {name: text for name, text in FILES.items() if not name.startswith(without)}
    for name, content in (kept | dict(changes)).items():
        spar.write(f"double/{name}", content)
    return "double"


def submit(spar, problem, source=RIGHT, *flags, name="mine.py"):
    return spar.json("submit", problem, spar.write(name, source), "--no-explain", *flags)
