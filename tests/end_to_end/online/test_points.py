"""Contests with points, sign-up, clarifications, and a clock of one's own."""

import json

from harness import code
from online_judge import Client, utc
from packages import FILES, RIGHT, SCORED, wrong_on


def rows_of(client, contest):
    return [(row["rank"], row["name"], row["points"])
            for row in client.get(f"contests/{contest}/scoreboard")["rows"]]


def test_the_best_of_each_subtask_counts(any_judge):
    guest = any_judge.serve()
    admin = any_judge.new_admin(guest)
    admin.upload("scored", SCORED)
    admin.upload("plain", FILES)
    rules = {"problems": ["scored", "plain"], "scoring": "points"}
    contest = admin.contest(**rules)
    work = {"ann": [wrong_on(100), wrong_on(7), "1 +"], "bob": [wrong_on(7)], "cy": [wrong_on(100)],
            "di": [wrong_on(7, 100)]}
    users = {name: guest.register(name) for name in work}
    for name, sources in work.items():
        for source in sources:
            users[name].judged(source, "scored")
    users["di"].judged(RIGHT, "plain")

    expected = [(1, "ann", 100), (1, "di", 100), (3, "bob", 70), (4, "cy", 30)]
    assert rows_of(guest, contest) == expected
    assert [(one["score"], one["max_score"])
            for one in users["ann"].get("submissions")["submissions"]] \
        == [(None, None), (70, 100), (30, 100)]
    assert admin.request("GET", f"contests/{contest}/standings.csv").body.decode("utf-8-sig") \
        .splitlines()[:2] == ["rank,name,points,A,B", '1,"ann",100,100,0']
    admin.contest(**rules, number=contest, freeze_minutes=61)
    assert {points for _, _, points in rows_of(guest, contest)} == {0}

    # A program may send back all that it has fetched.
    fetched = admin.get(f"contests/{contest}")
    del fetched["id"], fetched["phase"]
    admin.call("PUT", f"contests/{contest}", fetched | rules | {"revealed": True})
    assert rows_of(guest, contest) == expected


def test_signing_up_and_taking_it_later(admin):
    guest, ann, bob = Client(admin.url), admin.register("ann"), admin.register("bob")
    admin.upload("double", FILES | {"hints.md": "Add it to itself."})
    rules = {"problems": ["double"], "scoring": "points", "sign_up": True}
    contest = admin.contest(**rules, start=600)
    path = f"contests/{contest}"
    for client in ann, bob:
        client.call("PUT", path + "/entry")
    bob.call("DELETE", path + "/entry")

    admin.contest(**rules, number=contest)
    assert [len(one.get(path)["problems"]) for one in (ann, bob, guest)] == [1, 0, 0]
    assert [one.status("GET", "problems/double") for one in (ann, bob, guest)] == [200, 404, 404]
    assert ann.get("problems/double")["contest"] == contest
    assert ann.status("DELETE", path + "/entry") == 409
    assert bob.status("POST", path + "/virtual") == 409

    # Her extension keeps the problem secret after the others' end.
    admin.call("PUT", path + "/extensions", {"name": "ann", "ends_at": utc(7200)})
    admin.contest(**rules, number=contest, start=-600, end=-300, publish=True)
    assert bob.status("GET", "problems/double") == 404
    ann.judged(wrong_on(7), "double")
    admin.call("PUT", path + "/extensions", {"name": "ann"})
    assert rows_of(guest, contest) == []

    for visibility, status in ("hidden", 409), ("held", 201):
        admin.call("PATCH", "admin/problems/double", {"visibility": visibility})
        assert bob.status("POST", path + "/virtual") == status
    assert bob.status("POST", path + "/virtual") == 409
    assert [one.status("GET", "problems/double/hints/1") for one in (ann, bob)] == [200, 403]
    bob.judged(RIGHT, "double")
    board = bob.get(path + "/scoreboard")
    assert (board["rows"], board["own"]["virtual"], board["own"]["points"]) == ([], True, 100)
    assert board["own"]["cells"][0]["minute"] < 5 and bob.get(path)["own"]["phase"] == "running"
    assert admin.call("POST", "admin/rejudge", {"contest": contest}) == {"count": 1}


def test_scores_that_are_no_sum_of_points(admin):
    legacy = {name: text for name, text in SCORED.items() if not name.endswith(".yaml")} | {
        "data/testdata.yaml": "grader_flags: ignore_sample",
        "data/secret/testdata.yaml": "on_reject: continue\n"
                                     "grader_flags: max accept_if_any_accepted",
        "data/secret/a/testdata.yaml": "accept_score: 30",
        "data/secret/b/testdata.yaml": "accept_score: 70", ".timelimit": "2"}
    admin.upload("most", legacy | {"problem.yaml": b"name: caf\xe9\ntype: scoring"})
    admin.upload("cost", legacy | {"problem.yaml": "type: scoring\ngrading: {objective: min}"})
    contest = admin.contest(["most", "cost"], scoring="points")
    ann = admin.register("ann")
    assert [ann.judged(wrong_on(n), "most")["score"] for n in (7, 100)] == [70, 30]
    assert ann.judged(RIGHT, "cost")["score"] == 70
    own = ann.get(f"contests/{contest}/scoreboard")["own"]
    assert [cell["points"] for cell in own["cells"]] == [70, 100]
    assert ann.get(f"contests/{contest}")["problems"][0]["title"] == "caf\\xe9"


def test_to_be_accepted_with_a_part_of_the_points_solves_nothing(any_judge):
    admin = any_judge.new_admin(any_judge.serve())
    admin.upload("parts", {
        "problem.yaml": "type: scoring\nvalidation: custom score", ".timelimit": "2",
        "data/testdata.yaml": "range: 0 100", "data/secret/1.in": "100", "data/secret/1.ans": "200",
        "output_validators/score.py": code("""
            import sys
            said = sys.stdin.read().split()
            open(sys.argv[3] + "score.txt", "w").write("100" if said == ["200"] else "10")
            sys.exit(42 if said in (["200"], ["201"]) else 43)
        """)})
    contest, ann = admin.contest(["parts"]), admin.register("ann")
    for source, score, solved in (wrong_on(100), 10, False), (RIGHT, 100, True):
        found = ann.judged(source, "parts")
        assert (found["verdict"], found["score"], found["max_score"]) == ("AC", score, 100)
        own = ann.board(contest)["own"]
        assert (own["solved"], own["cells"][0]["rejections"]) == (solved, 1)
        assert ann.get("problems")["problems"][-1]["solved"] == solved


def test_a_question_is_private_until_it_is_answered_for_all(any_judge):
    guest = any_judge.serve(workers=0)
    admin, ann, bob = any_judge.new_admin(guest), guest.register("ann"), guest.register("bob")
    contest = admin.contest(["runs"])
    path = f"contests/{contest}/clarifications"

    def events_of(client):
        connection = client.connect()
        connection.request("GET", f"/api/v1/events?contest={contest}", headers=client.headers)
        events = (line[6:].strip() for line in connection.getresponse() if line.startswith(b"data"))
        assert next(events) == b"everything"
        return events

    def seen_by(client):
        return [(one["user"], one["question"], one["answer"])
                for one in client.get(path)["clarifications"]]

    def bob_has_heard():
        """Events come in order, so one about his submission marks the end."""
        admin.call("POST", "admin/rejudge", {"submission": number})
        return list(iter(bobs.__next__, b"submission %d" % number))

    number, bobs = bob.submit(RIGHT), events_of(bob)
    bob_has_heard()
    admins, anns = events_of(admin), events_of(ann)
    for body in {"question": " "}, {"question": "?" * 4001}, {"question": "?", "problem": "more"}:
        assert ann.status("POST", path, body) == 400
    asked = ann.request("POST", path, {"question": "Why?", "problem": "runs"})
    assert asked.status == 201 and next(admins) == next(anns) == b"contest"
    admin.call("PUT", f"{path}/{asked.json['id']}", {"answer": "So."})
    assert seen_by(ann) == seen_by(admin) == [("ann", "Why?", "So.")]
    assert seen_by(bob) == seen_by(guest) == []
    assert bob_has_heard() == []

    admin.call("PUT", f"{path}/{asked.json['id']}", {"answer": "So.", "public": True})
    admin.call("POST", f"contests/{contest}/announcements", {"text": "Lunch."})
    assert bob_has_heard() == [b"contest"] * 2
    assert seen_by(guest) == [(None, None, "Lunch."), (None, "Why?", "So.")]
    assert "ann" not in json.dumps(bob.get(path))
    assert [ann.status("POST", path, {"question": "?"}) for _ in range(20)] == [201] * 19 + [429]
