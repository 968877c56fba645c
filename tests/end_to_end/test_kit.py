"""The kit's own problems."""

import pytest
from harness import ROOT

NAMES = sorted(path.parent.name for path in ROOT.glob("problems/*/problem.json"))


@pytest.mark.parametrize("name", NAMES)
def test_it_verifies(spar, name):
    [problem] = spar.json("verify", name)["problems"]
    assert problem["faults"] == []
    assert [row for row in problem["solutions"] if row["verdict"] not in row["expected"]] == []
    assert sum("AC" not in row["expected"] for row in problem["solutions"]) >= 4
