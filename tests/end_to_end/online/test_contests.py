"""What a contest shows, and what it keeps back."""

import csv
import json
import re
import time

from online_judge import RIGHT, WRONG, make_problems, utc
from packages import RIGHT as DOUBLES
from packages import package

# It fails a hidden case, and says all that it can about it.
TELLTALE = """
import sys
word = input()
if len(word) == 100:
    print("LEAK", word)
    sys.exit("LEAK " + word)
import itertools
print(max(len(list(run)) for _, run in itertools.groupby(word)))
"""


def everything_readable(client, problem, numbers):
    """All that any route gives for a GET."""
    replies = []
    for path, methods in client.get("openapi.json")["paths"].items():
        if "get" not in methods or path.endswith(("events", "openapi.json")):
            continue
        for number in numbers:
            address = path.format(name=problem, language="cpp", number=1, id=number)
            reply = client.request("GET", address)
            if reply.status == 200:
                replies.append({key: value for key, value in reply.json.items()
                                if key != "source" or "solutions" in path})
    return json.dumps(replies)


def test_a_running_contest_gives_nothing_away(judge):
    guest = judge.serve()
    ann, admin = guest.register("ann"), judge.new_admin(guest)
    ann.judged(TELLTALE)
    ann.run("comparison", RIGHT)
    secrets = ["LEAK", "secret/", "counterexample", "What do you need to remember", "scan.cpp",
               "std::getchar", '"markdown"']
    before = everything_readable(ann, "runs", [1, 2])
    assert [secret for secret in secrets if secret not in before] == []

    contest = admin.contest(["runs"])
    during = ann.judged(TELLTALE)
    assert (during["verdict"], during["explanation_status"]) == ("RE", "withheld")
    assert (during["time_ms"], during["memory_kib"], during["report"]["time_ms"]) == (None,) * 3
    assert during["report"]["cases"][-1] == {
        "name": "a hidden case", "verdict": "RE", "time_ms": None, "memory_kib": None,
        "message": ""}
    for client in [ann, guest]:
        readable = everything_readable(client, "runs", [1, 2, 3])
        assert [secret for secret in secrets if secret in readable] == []
    assert ann.status("POST", "submissions/3/explanation") == 403
    assert ann.status("POST", "runs", {"problem": "runs", "language": "python", "source": RIGHT,
                                       "purpose": "comparison"}) == 403
    assert ann.judged("print(0)")["report"]["cases"][0]["expected"]["text"] == "3\n"
    assert "LEAK" in json.dumps(admin.get("submissions/3")["report"])

    admin.contest(["runs"], end=-1, number=contest)
    assert ann.get("submissions/3")["explanation_status"] == "on request"
    ann.call("POST", "submissions/3/explanation")
    assert len(ann.wait_for(3)["report"]["explanation"]["counterexample"]["input"]) == 101


def test_nor_does_a_time_or_a_judge_error(judge, spar):
    package(spar, {"output_validator/check.py": "raise Exception('LEAK')"})
    guest = judge.serve("--problems", "double")
    ann, admin = guest.register("ann"), judge.new_admin(guest)
    assert "LEAK" in ann.run("samples", DOUBLES, "double")["error"]
    admin.contest(["runs", "double"])
    assert ann.judged(DOUBLES, "double")["verdict"] == "JE"
    assert "LEAK" not in everything_readable(ann, "double", [1, 2])
    ann.judged(RIGHT)
    [listed] = [one for one in ann.get("problems")["problems"] if one["solved"]]
    assert listed["best_time_ms"] is None


def test_nor_a_judge_error_that_follows_a_failed_sample(judge, spar):
    check = "import sys; assert '2' in open(sys.argv[1]).read(), 'LEAK'; exit(43)"
    package(spar, {"output_validator/check.py": check,
                   "data/sample/2.in": "3", "data/sample/2.ans": "6"})
    guest = judge.serve("--problems", "double")
    ann = guest.register("ann")
    assert "LEAK" in json.dumps(ann.run("samples", DOUBLES, "double"))
    judge.new_admin(guest).contest(["double"])
    assert "LEAK" not in json.dumps(ann.run("samples", DOUBLES, "double"))


def test_a_contest_outlives_its_problem(judge, spar):
    guest = judge.serve("--problems", package(spar), workers=0)
    admin = judge.new_admin(guest)
    contest = admin.contest(["double"])
    judge.server.terminate()
    admin.url = judge.serve(workers=0).url
    assert admin.contest(["double"], number=contest, revealed=True) == contest


def test_progress_gives_nothing_away_either(judge):
    guest = judge.serve()
    ann = guest.register("ann")
    judge.new_admin(guest).contest(["runs"])
    number = ann.submit("import time; time.sleep(0.3)\n" + RIGHT)
    names = set()
    while (found := ann.get(f"submissions/{number}"))["status"] != "done":
        names |= {case["name"] for case in (found["progress"] or {"cases": []})["cases"]}
    assert names == {"sample/1", "a hidden case"}


def test_its_own_problems_are_hidden_until_it_starts(judge, spar):
    held = make_problems(spar, spar.folder / "held", "surprise")
    guest = judge.serve("--contest-problems", held)
    ann, admin = guest.register("ann"), judge.new_admin(guest)

    def offered():
        return {one["name"] for one in ann.get("problems")["problems"]} & set(chosen)

    chosen = ["find-all", "runs", "surprise"]
    assert offered() == {"find-all", "runs"}
    contest = admin.contest(chosen, start=600)
    assert offered() == {"find-all"}
    assert not re.search("surprise|runs", everything_readable(ann, "surprise", [contest]))
    assert "surprise" not in ann.request("GET", "problems/surprize").json["error"]
    assert ann.status("POST", "submissions",
                      {"problem": "surprise", "language": "python", "source": RIGHT}) == 400
    assert admin.judged(RIGHT, "surprise")["verdict"] == "AC"
    admin.contest(chosen, number=contest)
    assert offered() == set(chosen)
    assert [one["label"] for one in guest.get(f"contests/{contest}")["problems"]] == list("ABC")


def test_a_freeze_lasts_until_it_is_revealed(any_judge):
    guest = any_judge.serve()
    ann, admin = guest.register("ann"), any_judge.new_admin(guest)
    window = {"problems": ["runs", "more"], "start": -1800, "end": 1800, "penalty_minutes": 7}
    contest = admin.contest(**window)
    for source in [WRONG, "def", RIGHT]:
        ann.judged(source)

    def row(client, query=""):
        [found] = client.get(f"contests/{contest}/scoreboard{query}")["rows"]
        return found["solved"], found["cells"][0]["pending"]

    [found] = guest.get(f"contests/{contest}/scoreboard")["rows"]
    assert found["penalty"] == found["cells"][0]["minute"] + 7 and found["cells"][0]["first"]
    admin.contest(**window, number=contest, freeze_minutes=45)
    assert row(guest) == row(ann, "?unfrozen") == row(admin) == (0, 3)
    assert row(admin, "?unfrozen=false") == (0, 3)
    assert row(admin, "?unfrozen") == (1, 0)
    admin.contest(**window, number=contest, freeze_minutes=45, revealed=True)
    assert row(guest) == (1, 0)
    assert ann.get(f"contests/{contest}/scoreboard?offset=5")["own"]["rank"] == 1


def test_a_rejudge_follows_a_corrected_problem(judge, problems):
    (problems / "runs/samples/1.ans").write_text("4\n")
    guest = judge.serve()
    ann, admin = guest.register("ann"), judge.new_admin(guest)
    contest = admin.contest(["runs"])
    assert [ann.judged(RIGHT, name)["verdict"] for name in ["runs", "more"]] == ["WA", "AC"]
    judge.server.terminate()
    (problems / "runs/samples/1.ans").write_text("3\n")
    ann.url = admin.url = judge.serve().url
    assert admin.status("POST", "admin/rejudge", {}) == 400
    assert admin.status("POST", "admin/rejudge", {"contest": contest, "problem": "more"}) == 400
    assert admin.call("POST", "admin/rejudge", {"contest": contest}) == {"count": 1}
    assert ann.wait_for(1)["verdict"] == "AC"
    assert [one["rejudged_from"] for one in ann.get("submissions")["submissions"]] == [None, "WA"]
    assert ann.get(f"contests/{contest}/scoreboard")["own"]["solved"] == 1


def test_names_stay_text_in_a_spreadsheet(judge):
    guest = judge.serve(workers=0)
    admin = judge.new_admin(guest)
    contest = admin.contest(["runs"])
    names = {"=1+1": "'=1+1", "@a": "'@a", "-2": "'-2", "007": "'007", "＝A1": "'＝A1",
             'a,"b";=c': 'a,"b";=c', "字": "字"}
    for name in names:
        guest.register(name).submit(RIGHT)
    text = admin.request("GET", f"contests/{contest}/standings.csv").body.decode("utf-8-sig")
    assert [row["name"] for row in csv.DictReader(text.splitlines())] == list(names.values())


def test_a_bad_contest_is_refused_by_name(judge):
    admin = judge.new_admin(judge.serve(workers=0))
    good = {"title": "Cup", "starts_at": utc(0), "ends_at": utc(600), "problems": ["runs"]}
    for change, phrase in [({"ends_at": utc(-5)}, "after the start"),
                           ({"starts_at": "2026-02-30T00:00:00Z"}, "time in UTC"),
                           ({"problems": ["runs", "runs"]}, "twice"),
                           ({"problems": ["run"]}, "Did you mean 'runs'"),
                           ({"freeze_minutes": 12}, "freeze_minutes"), ({"title": " "}, "title")]:
        reply = admin.request("POST", "contests", good | change)
        assert reply.status == 400 and phrase in reply.json["error"]
    assert admin.get("contests") == {"contests": []}


def test_what_happens_after_the_end_leaves_the_results_and_the_secrets(judge):
    guest = judge.serve()
    ann, admin = guest.register("ann"), judge.new_admin(guest)
    contest = admin.contest(["runs"], start=-600)
    in_time = ann.judged(RIGHT)
    time.sleep(1)
    ended = {"problems": ["runs"], "start": -600, "end": 0, "number": contest}
    admin.contest(**ended, freeze_minutes=5)
    assert ann.status("GET", "problems/runs/editorial") == 403
    admin.contest(**ended, freeze_minutes=5, revealed=True)
    assert ann.status("GET", "problems/runs/editorial") == 200
    assert "too_late_for" not in ann.get(f"submissions/{in_time['id']}")
    assert ann.judged(RIGHT)["too_late_for"] == {"id": contest, "title": "Cup"}

    admin.contest(["runs"], start=600)
    assert guest.get("problems/runs")["guarded"]
    judge.admin("promote", "ann")
    assert [row["name"] for row in guest.get(f"contests/{contest}/scoreboard")["rows"]] == ["ann"]
