"""A course that the judge of b13279e held opens whole, in place and from that judge's backup.

The group 7b had the students ann, bob, cy, dan, eve and fay, and the assistant tutor. Zoe was in no
group. `double` is packages.SCORED, whose first version had a wrong answer. `odd` is ODD below, and
`twice` is packages.FILES. The stored times were moved to these days of March 2025:

 3rd  Contest 1, for 7b, on double and odd, from 9:00 to 11:00. By the minute:
        double  ann 10 (after a rejudge), admin 16, tutor 17, dan 18, bob 20 (CE) and 25, eve 35
        odd     ann 30 (wrong) and 40, eve 45, cy 50
      Dan left the group at 10:00.
      Contest 2, for everyone, on twice, from 14:00 to 16:00. It froze at minute 60, and still is.
        twice   admin 5, zoe 12, dan 20 (wrong) and 30, eve 40, tutor 45, ann 50 (wrong) and 70
 4th  Eve became an admin.
 5th  Homework 3 opened, on double and odd. It was due at 9:00 on the 10th, and a day cost 25%.
      In time, ann solved both, bob earned 40 on odd, fay 30 on double, and eve solved double.
10th  Cy solved double at 15:00.
11th  Bob solved double, with an extension until the 12th. Cy left the group. At 15:00 fay sent a
      right solution to odd, and the judge was killed with it in the queue.
"""

import csv
import io
import zipfile

from online_judge import Judge
from released_databases import open_released, unpack

DOUBLES = "print(2 * int(input()))"
# It is long enough to be compressed in SQLite.
LONG = "# Zweimal so groß.\n" * 40 + DOUBLES
ODD = {"title": "Odd", "statement": "Is $n$ odd?", "hints": "## Hint\nDivide.",
       "language": "python", "reference": "print(['No', 'Yes'][int(input()) % 2])",
       "subtasks": [40, 60],
       "cases": [{"input": "1", "sample": True}, {"input": "2", "subtask": 1},
                 {"input": "3", "answer": "Yes", "subtask": 2}]}
# The times in these texts were not moved.
LOG = [(None, "added the admin admin"),
       ("admin", "imported 6 users: ann, bob, cy, dan, eve, fay"),
       ("admin", "put tutor in the group 7b as assistant"),
       ("admin", "closed registration"),
       ("admin", "uploaded version 1 of the problem double"),
       ("admin", "uploaded version 1 of the problem odd"),
       ("admin", "uploaded version 1 of the problem twice"),
       ("admin", "saved contest 1: Class cup (from 2027-01-02T17:15:12Z to 2027-01-02T19:15:12Z)"),
       ("admin", "saved contest 2: Open cup (from 2027-01-02T22:15:12Z to 2027-01-03T00:15:12Z)"),
       ("admin", "uploaded version 2 of the problem double"),
       ("admin", "rejudged 1 submission (submission: 5)"),
       ("admin", "took dan out of the group 7b"),
       ("admin", "answered question 1 for all in contest 2: Open cup"),
       ("admin", "answered question 2 privately in contest 2: Open cup"),
       ("admin", "saved the user eve (promoted)"),
       ("admin", "saved homework 3: Week 1 (from 2027-01-03T16:15:20Z to 2027-01-08T16:15:20Z)"),
       ("tutor", "gave bob until 2027-01-05T16:15:30Z in homework 3: Week 1"),
       ("admin", "took cy out of the group 7b")]


def standings(client, path):
    return [(row["name"], row["solved"], row["penalty"]) for row in client.get(path)["rows"]]


def grades(client, path):
    return {row["name"]: [cell and cell["points"] for cell in row["cells"]]
            for row in client.get(path)["rows"]}


def files_in(client, path):
    with zipfile.ZipFile(io.BytesIO(client.request("GET", path).body)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def expect_users(guest, admin):
    assert not guest.get("site")["registration_open"]
    assert [(one["name"], one["full_name"], one["admin"])
            for one in admin.get("admin/users")["users"]] == [
        ("admin", "", True), ("ann", "Ann Åberg", False), ("bob", "Bob Brown", False),
        ("cy", "Cy Chen", False), ("dan", "Dan Diaz", False), ("eve", "Eve Egan", True),
        ("fay", "Fay Fox", False), ("tutor", "", False), ("zoe", "", False)]
    assert [[one["role"] for one in guest.log_in(name).get("groups")["groups"]]
            for name in ["ann", "tutor", "cy", "dan"]] == [["student"], ["assistant"], [], []]
    log = admin.get("admin/log")["actions"][::-1]
    assert [(one["user"], one["action"]) for one in log[:len(LOG)]] == LOG


def expect_contests(guest, admin):
    ann, bob, zoe = map(guest.log_in, ["ann", "bob", "zoe"])
    assert standings(ann, "contests/1/scoreboard") \
        == [("ann", 2, 10 + 40 + 20), ("eve", 2, 35 + 45), ("bob", 1, 25), ("cy", 1, 50)]
    assert list(grades(admin, "contests/1/gradebook")) == ["ann", "bob", "cy", "eve", "fay"]
    assert zoe.status("GET", "contests/1") == 404

    before_freeze = [("zoe", 1, 12), ("eve", 1, 40), ("tutor", 1, 45), ("dan", 1, 30 + 20)]
    assert standings(guest, "contests/2/scoreboard") == before_freeze + [("ann", 0, 0)]
    revealed = before_freeze + [("ann", 1, 70 + 20)]
    assert standings(admin, "contests/2/scoreboard?unfrozen") == revealed
    assert ann.get("submissions/23")["explanation_status"] == "withheld"
    public, private = ("Can n be 0?", "No."), ("May I use C?", "Yes.")
    assert [[(one["question"], one["answer"])
             for one in client.get("contests/2/clarifications")["clarifications"]]
            for client in (zoe, bob)] == [[public], [private, public]]

    admin.call("PUT", "contests/2", {
        "title": "Open cup", "starts_at": "2025-03-03T14:00:00Z", "ends_at": "2025-03-03T16:00:00Z",
        "problems": ["twice"], "freeze_minutes": 60, "revealed": True})
    assert standings(guest, "contests/2/scoreboard") == revealed


def expect_queue_to_be_judged(guest, judge):
    fay, tutor = map(guest.log_in, ["fay", "tutor"])
    assert fay.get("submissions/33")["status"] == "queued"
    assert tutor.get("contests/3/gradebook?search=fay")["rows"][0]["cells"][1]["pending"]
    judge.worker()
    done = fay.wait_for(33)
    assert (done["verdict"], done["late_for"]["percent_lost"]) == ("AC", 50)


def expect_homework(guest):
    ann, bob, tutor = map(guest.log_in, ["ann", "bob", "tutor"])
    stayed = {"ann": [100, 100], "bob": [100, 40], "fay": [30, 50]}
    assert grades(tutor, "contests/3/gradebook") == stayed | {"cy": [75, None]}
    assert [(row["name"], column) for row in tutor.get("contests/3/gradebook")["rows"]
            for column, cell in enumerate(row["cells"]) if cell and cell.get("late")] \
        == [("cy", 0), ("fay", 1)]
    assert bob.get("contests/3")["own"]["ends_at"] == "2025-03-12T09:00:00Z"
    table = tutor.request("GET", "groups/1/gradebook.csv").body.decode("utf-8-sig")
    assert {row["name"]: [row["Week 1: A double"], row["Week 1: B odd"]]
            for row in csv.DictReader(table.splitlines())} \
        == {name: list(map(str, points)) for name, points in stayed.items()} | {"eve": ["", ""]}

    sources = files_in(tutor, "contests/3/sources.zip")
    assert len(sources) == 7
    assert sources["3-Week 1/A-double/ann-26.py"] == ann.get("submissions/26")["source"] == LONG
    for client, number, failing in (ann, 25, "100\n"), (bob, 28, "1\n"):
        found = client.get(f"submissions/{number}")
        assert found["explanation_status"] == "done"
        assert found["report"]["explanation"]["counterexample"]["input"] == failing


def expect_upload(guest, admin):
    ann = guest.log_in("ann")
    rejudged = ann.get("submissions/5")
    assert (rejudged["verdict"], rejudged["rejudged_from"], rejudged["problem_version"]) \
        == ("AC", "WA", 2)
    assert [one["verdict"] for one in admin.get("submissions/4")["report"]["cases"]] \
        == ["AC", "AC", "WA"]
    assert admin.get("admin/problems/double")["outdated_submissions"] == 1
    assert [files_in(admin, f"admin/problems/double/versions/{number}")["data/secret/b/1.ans"]
            for number in (1, 2)] == ["201\n", "200\n"]
    for version, score in (2, 100), (1, 30):
        done = ann.judged(DOUBLES, "double")
        assert (done["problem_version"], done["score"]) == (version, score) and done["id"] > 33
        admin.call("PATCH", "admin/problems/double", {"version": 1})


def expect_written_problem(guest, admin):
    form = admin.get("admin/problems/odd/form")
    assert {key: form[key] for key in ODD} == ODD
    del form["schema"]
    admin.call("PUT", "admin/problems/odd/form", form | {"subtasks": [10, 90]})
    assert admin.checked("odd")["status"] == "passed"
    done = guest.log_in("bob").judged("print('No')", "odd")
    assert (done["problem_version"], done["score"]) == (2, 10)


def expect_whole(judge):
    guest = judge.serve(workers=0)
    admin = guest.log_in("admin")
    expect_users(guest, admin)
    expect_contests(guest, admin)
    expect_queue_to_be_judged(guest, judge)
    expect_homework(guest)
    expect_upload(guest, admin)
    expect_written_problem(guest, admin)


def test_it_opens_in_place(spar, database, request):
    with Judge(spar, open_released("b13279e", spar.folder, database, request).location) as judge:
        expect_whole(judge)


def test_its_backup_is_restored(spar, database):
    backup = unpack("b13279e", spar.folder / "released") / "backup.sqlite"
    before = backup.read_bytes()
    with Judge(spar, database) as judge:
        assert "9 users, 3 contests and 29 submissions" in judge.admin("restore", backup)
        expect_whole(judge)
    assert backup.read_bytes() == before
