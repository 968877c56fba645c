"""Small packages, whose task is to double a number."""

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

# The input 7 is worth 30 points, and the input 100 is worth 70.
SCORED = {
    "problem.yaml": TIMED + "type: scoring\n", "statement/problem.en.md": "Double it.",
    "data/sample/1.in": "2\n", "data/sample/1.ans": "4\n",
    "data/secret/a/1.in": "7\n", "data/secret/a/1.ans": "14\n",
    "data/secret/a/test_group.yaml": "max_score: 30",
    "data/secret/b/1.in": "100\n", "data/secret/b/1.ans": "200\n",
    "data/secret/b/test_group.yaml": "max_score: 70",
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
    return lay_out(spar, kept | dict(changes))


def lay_out(spar, files, folder="double"):
    for name, content in files.items():
        spar.write(f"{folder}/{name}", content)
    return folder


def doubles(input_pattern, answer_pattern, *numbers):
    """The files of the cases with these inputs. In a pattern, {} stands for the input."""
    return ({input_pattern.format(n): f"{n}\n" for n in numbers}
            | {answer_pattern.format(n): f"{2 * n}\n" for n in numbers})


def wrong_on(*numbers):
    """A solution that prints one too many for these inputs."""
    return f"n = int(input())\nprint(2 * n + (n in {numbers}))"


def points_of(report):
    return report["score"], report["max_score"], [group["score"] for group in report["groups"]]


def verified(spar, problem):
    """Each judged solution's verdict, by its file."""
    document = spar.json("verify", problem)
    assert document["status"] == 0, document
    return {one["file"]: one["verdict"] for one in document["problems"][0]["solutions"]
            if one.get("verdict")}


def made_cases(spar, problem):
    """Each case's input and answer, by its name."""
    names = spar.json("gen", problem, "--out", "made", "--force")["cases"]
    return {name: tuple((spar.folder / f"made/{name}.{part}").read_text() for part in ("in", "ans"))
            for name in names}


def submit(spar, problem, source=RIGHT, *flags, name="mine.py"):
    return spar.json("submit", problem, spar.write(name, source), "--no-explain", *flags)
