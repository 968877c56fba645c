"""A comparison can take minutes, and nobody has to wait for that."""

from harness import eventually
from online_judge import Judge
from packages import FILES, RIGHT, wrong_on


def test_it_stops_at_a_failure_and_gives_way_to_submissions(spar, database):
    slow = {"submissions/accepted/right.py": "import time; time.sleep(0.5)\n" + RIGHT}
    with Judge(spar, database) as judge:
        admin = judge.new_admin(judge.serve())
        admin.upload("double", FILES | slow)
        for source, verdict in [("print(", "CE"), (wrong_on(7), "WA"), ("1 / 0", "RE")]:
            race = admin.run("comparison", source, "double")
            assert (race["solutions"][0]["verdict"], race["families"]) == (verdict, [])

        number = admin.call("POST", "runs", {"problem": "double", "language": "python",
                                             "source": RIGHT, "purpose": "comparison"})["id"]
        assert eventually(lambda: admin.get(f"runs/{number}")["status"] == "running")
        assert admin.judged(RIGHT, "double")["verdict"] == "AC"
        assert admin.get(f"runs/{number}")["status"] != "done"
        families = admin.wait_for(number, "runs")["report"]["families"]
        assert len({family["case"] for family in families}) == len(families) == 3
        assert {len(one["times_ms"]) for family in families for one in family["results"]} == {3}
