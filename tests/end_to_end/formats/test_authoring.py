"""A problem setter's commands: `create`, digests and `verify --mutate`."""

import json

import pytest


@pytest.fixture
def created(spar):
    assert "problem.json" in spar.json("create", "two-runs")["files"]
    return spar.folder / "two-runs"


def edit_cases(folder, change):
    manifest = json.loads((folder / "problem.json").read_text())
    manifest["cases"] = change(manifest["cases"])
    (folder / "problem.json").write_text(json.dumps(manifest))


def test_a_new_problem_verifies_as_it_stands(spar, created):
    [problem] = spar.json("verify", created)["problems"]
    assert problem["ok"] and problem["skipped"] == []
    assert spar.json("show", created)["title"] == "Two runs"


def test_create_overwrites_nothing(spar):
    mine = spar.write("taken/problem.json", "mine")
    assert "is taken" in spar.refusal("create", "taken")
    assert "is taken" in spar.refusal("create", mine)
    assert mine.read_text() == "mine"


def test_a_changed_generator_is_found_out_until_its_digests_are_updated(spar, created):
    generator = created / "generator.py"
    generator.write_text(generator.read_text().replace('"a" * size', '"b" * size'))
    report = spar.json("verify", created)
    [fault] = report["problems"][0]["faults"]
    assert report["status"] == 3 and "does not match the input of one-run-max." in fault
    assert spar.json("verify", created, "--update-digests")["ok"]
    assert spar.json("verify", created)["ok"]


HEADER = """
inline int longer(int one, int other) { return one > other ? one : other; }
inline int unused(int number) { return number + 1; }
"""
REFERENCE = """
#include <cstdio>
#include "../library.hpp"
int main() {
  int longest{}, run{};
  for (int letter{}, last{}; (letter = std::getchar()) != '\\n'; last = letter) {
    run *= letter == last;
    longest = longer(longest, ++run);
  }
  std::printf("%d", longest);
}
"""


def test_mutation_finds_a_hole_and_the_case_that_closes_it(spar, created):
    spar.write("two-runs/library.hpp", HEADER)
    spar.write("two-runs/solutions/scan.cpp", REFERENCE)
    # On a word of one letter, many slips give the right answer.
    spar.write("two-runs/samples/1.in", "a\n")
    spar.write("two-runs/samples/1.ans", "1\n")
    (created / "solutions/wrong/forgets_last_run.py").unlink()
    manifest = json.loads((created / "problem.json").read_text())
    del manifest["compare"], manifest["solutions"]["labels"]["wrong/forgets_last_run.py"]
    (created / "problem.json").write_text(json.dumps(manifest))
    edit_cases(created, lambda cases: [{"name": "pair", "family": "one-run", "size": 1}])

    command = ["verify", created, "--mutate", "--seconds", 2, "--update-digests"]
    report = spar.json(*command)
    survivors = report["problems"][0]["mutation"]["survivors"]
    holes = [one["hole"]["case"] for one in survivors if "hole" in one]
    assert report["status"] == 1 and holes and all(len(hole["input"]) <= 3 for hole in holes)

    edit_cases(created, lambda cases: cases + holes)
    report = spar.json(*command)
    [equivalent] = report["problems"][0]["mutation"]["survivors"]
    assert report["status"] == 0 and equivalent["runs"] > 0
    assert equivalent["file"] == "library.hpp" and "one >= other" in equivalent["after"]


def test_mutation_needs_a_reference_in_c_or_cpp(spar):
    spar.write("cases/1.in", "")
    spar.write("cases/1.ans", "")
    assert "C or C++" in spar.refusal("verify", "cases", "--mutate")
