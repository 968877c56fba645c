import hashlib
import json

from harness import expect
from packages import lay_out, made_cases, submit, verified

INFO = """title = 'Twice'
timelimit = 2.5
checker = "checker.py"
[[tests]]
    name = "example.in"
    number = 1
[[tests]]
    name = "near.cpp"
    number = 2
[[solutions]]
    name = "odd.py"
    expect = "WA"
[[solutions]]
    name = "call.cpp"
    function = true
[params]
    N_MAX = 1_000_000
"""
MADE = {"example_00": 3, "near_00": 1000000, "near_01": 999999}
FILES = {
    "common/random.h": "#include <cstdio>\n#include <cstdlib>\n",
    "math/double/info.toml": INFO,
    "math/double/params.h": "#error this one is out of date",
    "math/double/gen/example_00.in": "3\n",
    "math/double/gen/near.cpp": '#include "random.h"\n#include "../params.h"\n'
                                'int main(int, char** v) {'
                                'printf("%lld\\n", N_MAX - atoi(v[1])); }',
    "math/double/sol/correct.cpp": '#include <cstdio>\nint main() { int concept; '
                                   'scanf("%d", &concept); printf("%d\\n", 2 * concept); }',
    "math/double/grader/grader.cpp": '#include "random.h"\nint twice(int);\nint main() {'
                                     'int n; scanf("%d", &n); printf("%d\\n", twice(n)); }',
    "math/double/sol/call.cpp": "int twice(int n) { return 2 * n; }",
    "math/double/sol/odd.py": "print(int(input()) // 2 * 4)",
    "math/double/checker.py": "import sys\n"
                              "assert open(sys.argv[2]).read() == open(sys.argv[3]).read()",
    "math/double/task.md": "## @{keyword.statement}\n@{lang.ja}\n二倍\n@{lang.en}\n"
                           "Up to $@{param.N_MAX}$.\n@{lang.end}\n@{example.example_00}\n",
    "math/double/hash.json": json.dumps(
        {f"{name}.{part}": hashlib.sha256(f"{factor * n}\n".encode()).hexdigest()
         for name, n in MADE.items() for part, factor in [("in", 1), ("out", 2)]}),
}


def library_checker(spar, changes=()):
    changed = {f"math/double/{name}": text for name, text in dict(changes).items()}
    return lay_out(spar, FILES | changed, "library") + "/math/double"


def test_the_cases_are_made_with_the_parameters_and_have_their_digests(spar):
    problem = library_checker(spar)
    assert [int(given) for given, _ in made_cases(spar, problem).values()] == list(MADE.values())
    assert verified(spar, problem) == {"correct.cpp": "AC", "odd.py": "WA", "call.cpp": "AC"}
    statement = spar.json("show", problem)["statement"]
    assert statement.split() == "## Statement Up to $1000000$.".split()


def test_a_case_with_another_digest_is_a_fault_of_the_problem(spar):
    problem = library_checker(spar, {"gen/example_00.in": "4\n"})
    expect(submit(spar, problem), "JE", "example_00", "hash.json")


def test_a_checker_that_fails_on_the_answer_too_blames_nobody(spar):
    expect(submit(spar, library_checker(spar, {"checker.py": "misspelt"})), "JE", "NameError")


def test_a_missing_common_folder_is_explained(spar):
    problem = library_checker(spar)
    (spar.folder / "library/common/random.h").unlink()
    expect(submit(spar, problem), "JE", "Put a copy of that folder")


def test_bad_toml_is_refused(spar):
    for text, phrase in [("title = 'x'\nb = [", "info.toml:2"), ("a." * 40 + "a = 1", "too deeply"),
                         ("a." * 100_000 + "a = 1", "too deeply"),
                         ("interactor = 'x'\n" + INFO, "interactor is not a known key")]:
        assert phrase in spar.refusal("verify", library_checker(spar, {"info.toml": text}))
