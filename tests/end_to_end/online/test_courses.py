"""Class lists, groups, homework and the gradebook."""

import csv
import io
import json
import time
import zipfile

import pytest
from harness import eventually
from online_judge import PASSWORD, RIGHT, WRONG, Client, utc

DAY = 86400


def names_of(admin, query=""):
    return [one["name"] for one in admin.get("admin/users" + query)["users"]]


def test_a_class_list_is_imported_whole_or_not_at_all(any_judge):
    admin = any_judge.new_admin(any_judge.serve(workers=0))
    good = "\ufeffClass 7b;;;\r\nName;FULL NAME;Group;Password\r\ns1;Zoë, Jo;7b;\r\n" \
           f"s2;Li Na;7B;{PASSWORD}\r\n"
    for row, cause in [("s3;;;short", "line 5 (s3): a password has"), ("ADMIN", "is taken"),
                       ("S1", "line 3 has that name too"), ("sl", "looks too much like s1"),
                       (";No Name", "line 5: a name has"), ("s3;;" + "g" * 41, "its group")]:
        reply = admin.request("POST", "admin/users", {"csv": good + row})
        assert reply.status == 400 and cause in reply.json["error"], reply.body
    assert len(admin.call("POST", "admin/users", {"csv": good, "preview": True})["users"]) == 2
    assert (names_of(admin), admin.get("groups")["groups"]) == (["admin"], [])

    users = admin.call("POST", "admin/users", {"csv": good})["users"]
    assert [(one["name"], one["full_name"]) for one in users] \
        == [("s1", "Zoë, Jo"), ("s2", "Li Na")]
    for one in users:
        [group] = admin.log_in(one["name"], one["password"]).get("groups")["groups"]
        assert (group["name"], group["role"], "code" in group) == ("7b", "student", False)
    assert users[0]["password"] not in json.dumps(admin.get("admin/log"))

    again = {"csv": "name\ns2\ns3", "group": "club", "keep_existing": True}
    assert [one["new"] for one in admin.call("POST", "admin/users", again)["users"]] \
        == [False, True]
    assert len(admin.log_in("s2").get("groups")["groups"]) == 2
    assert (names_of(admin, "?search=ZO%C3%8B"), names_of(admin, "?search=%25")) == (["s1"], [])
    assert names_of(admin, "?offset=1&limit=2") == ["s1", "s2"]


def test_users_are_renamed_and_disabled_and_each_deed_is_recorded(judge):
    guest = judge.serve(workers=0)
    admin, ann = judge.new_admin(guest), guest.register("ann")
    contest = admin.contest(["runs"])
    ann.submit(RIGHT)
    assert guest.get(f"contests/{contest}/scoreboard")["rows"][0]["name"] == "ann"
    path = "admin/users/2"
    assert [admin.status("PATCH", path, {"name": name}) for name in ["Admin", "\u0430dmin", " "]] \
        == [409, 400, 400]
    admin.call("PATCH", path, {"name": "anne"})
    assert guest.get(f"contests/{contest}/scoreboard")["rows"][0]["name"] == "anne"

    admin.call("PATCH", path, {"disabled": True})
    assert ann.status("GET", "submissions") == 401
    with pytest.raises(AssertionError, match="disabled"):
        guest.log_in("anne")
    admin.call("PATCH", path, {"disabled": False})
    assert len(guest.log_in("anne").get("submissions")["submissions"]) == 1
    assert admin.status("PATCH", "admin/users/1", {"admin": False}) == 409
    log = [(one["user"], one["action"]) for one in admin.get("admin/log")["actions"]]
    assert log[1:3] == [("admin", "saved the user anne (disabled)"),
                        ("admin", "saved the user ann (renamed to anne)")]
    assert log[-1] == (None, "added the admin admin")


def test_a_code_lets_students_in_until_it_is_changed(admin):
    guest, ann = Client(admin.url), admin.register("ann")
    admin.call("PUT", "admin/registration", {"open": False})
    group = admin.call("POST", "groups", {"name": "Club", "joinable": True})
    assert admin.status("POST", "groups", {"name": "club"}) == 409
    ann.call("POST", "memberships", {"code": " " + group["code"].upper().replace("-", "")})
    bob = {"name": "bob", "password": PASSWORD}
    assert [guest.status("POST", "users", bob | {"code": code})
            for code in [None, "", "wrong", group["code"]]] == [403, 404, 404, 201]
    admin.call("PATCH", f"groups/{group['id']}", {"joinable": False})
    for code in group["code"], "":
        assert ann.status("POST", "memberships", {"code": code}) == 404
    assert admin.get(f"groups/{group['id']}")["students"] == 2


def test_homework_gives_help_but_no_solutions_and_no_sight_of_others(judge):
    guest = judge.serve()
    admin = judge.new_admin(guest)
    ann, bob = admin.enrol("7b", "ann", "bob")
    homework = {"problems": ["runs"], "kind": "homework", "group": "7B"}
    number = admin.contest(**homework)
    assert ann.judged(WRONG)["report"]["explanation"]["counterexample"]["input"] == "aa\n"
    assert bob.judged(RIGHT)["time_ms"] > 0

    def statuses(client):
        return [client.status("GET", f"problems/runs/{part}")
                for part in ["hints/1", "editorial", "solutions/cpp"]]

    assert statuses(ann) == statuses(guest) == [200, 403, 403]
    board = ann.get(f"contests/{number}/scoreboard")
    assert "bob" not in json.dumps(board) and (board["solvers"], board["total"]) == ([], 1)
    assert (board["own"]["rank"], board["own"]["points"]) == (None, 0)

    admin.contest(**homework, number=number, help=False)
    # A program that knows only the older keys changes none of the newer.
    admin.contest(["runs"], number=number)
    assert statuses(ann) == statuses(guest) == [403, 403, 403]
    assert ann.get("submissions/1")["explanation_status"] == "withheld"
    admin.contest(**homework, number=number, end=-1)
    assert statuses(ann) == [200, 200, 200]


def test_the_gradebook_with_late_work_and_an_extension(any_judge):
    guest = any_judge.serve()
    admin = any_judge.new_admin(guest)
    ann, bob, _ = admin.enrol("7b", "ann", "=bob/..", "idle")
    [helper] = admin.enrol("7b", "helper", role="assistant")
    rules = {"kind": "homework", "group": "7b", "start": -9 * DAY}
    first = admin.contest(["runs"], end=-DAY - 60, late_penalty_percent=15, title="One", **rules)
    admin.contest(["more"], title="+Two", **rules)
    helper.call("PUT", f"contests/{first}/extensions", {"name": "ann", "ends_at": utc(600)})
    assert helper.status("PUT", f"contests/{first}/extensions", {"name": "admin"}) == 404
    assert [one.get(f"contests/{first}")["own"]["phase"] for one in (ann, bob)] \
        == ["running", "late"]

    for client in helper, guest.register("outsider"):
        client.submit(RIGHT)
    assert "late_for" not in ann.judged(RIGHT)
    late = bob.judged(RIGHT)
    assert late["late_for"] == {"id": first, "title": "One", "percent_lost": 30}
    failed = bob.judged("print(0)", "more")
    bob.judged("print(", "more")

    book = helper.get("groups/1/gradebook")
    assert [(one["contest_title"], one["name"]) for one in book["columns"]] \
        == [("One", "runs"), ("+Two", "more")]
    assert [(row["name"], row["points"]) for row in book["rows"]] \
        == [("=bob/..", 70), ("ann", 100), ("idle", 0)]
    assert book["rows"][0]["cells"] == [
        {"points": 70, "submission": late["id"], "tries": 1, "solved": True, "late": True},
        {"points": 0, "submission": failed["id"], "tries": 2}]
    assert helper.get(f"submissions/{late['id']}")["source"] == RIGHT

    text = helper.request("GET", "groups/1/gradebook.csv").body.decode("utf-8-sig")
    assert list(csv.reader(text.splitlines())) == [
        ["name", "full name", "total", "One: A runs", "'+Two: A more"],
        ["'=bob/..", "", "70", "70", "0"], ["ann", "", "100", "100", ""], ["idle", "", "0", "", ""]]
    with zipfile.ZipFile(io.BytesIO(helper.request("GET", "groups/1/sources.zip").body)) as sources:
        assert len(sources.namelist()) == 3
        assert sources.read(f"1-One/A-runs/_bob___-{late['id']}.py").decode() == RIGHT

    helper.call("PUT", f"contests/{first}/extensions", {"name": "ann"})
    assert admin.get(f"contests/{first}/gradebook?search=ann")["rows"][0]["points"] == 70


def test_an_assistant_sees_only_the_work_that_was_set_for_their_group(judge):
    guest = judge.serve(workers=0)
    admin = judge.new_admin(guest)
    [ann], [bob] = admin.enrol("7b", "ann"), admin.enrol("8a", "bob")
    [helper] = admin.enrol("7b", "helper", role="assistant")
    admin.contest(["runs"], kind="homework", group="7b")
    sent = [ann.submit(RIGHT), ann.submit(RIGHT, "more"), bob.submit(RIGHT)]
    assert [helper.status("GET", f"submissions/{one}") for one in sent] == [200, 404, 404]
    assert [one["id"] for one in helper.get("submissions?group=1")["submissions"]] == sent[:1]
    assert [helper.status("GET", f"submissions?{query}")
            for query in ["group=2", "user=ann", "everyone"]] == [404, 403, 403]

    # An assistant could be a contestant there.
    admin.contest(["runs"])
    assert helper.status("GET", f"submissions/{sent[0]}") == 404
    assert helper.get("submissions?group=1")["submissions"] == []
    archive = helper.request("GET", "groups/1/sources.zip").body
    assert b"ann" not in archive and b"withheld.txt" in archive
    assert helper.get("groups/1/gradebook")["columns"]
    admin.contest(["runs"], number=2, freeze_minutes=61)
    assert helper.get("groups/1/gradebook")["columns"] == []
    assert helper.get("contests/1/scoreboard")["rows"] == []

    # Or a student.
    admin.call("PUT", "contests/2", {"revealed": True})
    admin.contest(["runs"], number=2, kind="homework", group="8a")
    assert helper.status("GET", f"submissions/{sent[0]}") == 200
    admin.call("PUT", "groups/2/members", {"name": "helper", "role": "student"})
    assert helper.status("GET", f"submissions/{sent[0]}") == 404
    admin.call("DELETE", "contests/2")
    admin.call("PATCH", "admin/problems/runs", {"visibility": "retired"})
    assert helper.status("GET", f"submissions/{sent[0]}") == 200


def test_each_group_goes_by_its_own_homework(judge):
    guest = judge.serve(workers=0)
    admin = judge.new_admin(guest)
    [ann], [bob] = admin.enrol("7b", "ann"), admin.enrol("8a", "bob")
    admin.call("POST", "groups", {"name": "club"})
    admin.contest(["runs"], kind="homework", group="7b", revealed=True)
    admin.contest(["runs"], kind="homework", group="8a", revealed=True, help=False)
    admin.contest(["runs"], group="club", start=600)
    for part in "hints/1", "editorial":
        assert [one.status("GET", "problems/runs/" + part) for one in (ann, bob, guest)] \
            == [200, 403, 404]


def test_a_later_change_of_role_leaves_finished_results(judge):
    admin = judge.new_admin(judge.serve(workers=0))
    for student in admin.enrol("7b", "ann", "bob", "cy"):
        student.submit(RIGHT)
    time.sleep(1)
    finished, running = (admin.contest(["runs"], group="7b", end=end) for end in (0, 600))
    admin.call("PUT", "groups/1/members", {"name": "ann", "role": "assistant"})
    admin.call("PUT", "groups/1/members", {"name": "bob"})
    judge.admin("promote", "cy")
    for route in "scoreboard", "gradebook":
        assert [len(admin.get(f"contests/{one}/{route}")["rows"]) for one in (finished, running)] \
            == [3, 0]


def test_failing_students_are_grouped_by_their_fault(judge):
    admin = judge.new_admin(judge.serve(workers=2))
    sources = {"a": WRONG, "b": "# Mine.\n" + WRONG.replace("word", "text"), "c": "input()[99]",
               "d": "x = [input()]\nprint(x[1])", "e": "print(", "f": RIGHT, "g": None}
    students = admin.enrol("7b", *sources)
    contest = admin.contest(["runs"], group="7b")
    for student, source in zip(students, sources.values()):
        if source:
            student.judged(source)
    path = f"contests/{contest}/faults"
    assert admin.get(path + "?problem=runs")["unexplained"] == 4
    assert admin.call("POST", path, {"problem": "runs"}) == {"count": 4}
    assert eventually(lambda: admin.get(path + "?problem=runs")["explaining"] == 0, 180)

    found = admin.get(path + "?problem=runs")
    assert (found["students"], found["solved"], found["failing"]) == (7, 1, 5)
    groups = {"".join(one["name"] for one in group.pop("students")): group
              for group in json.loads(json.dumps(found["groups"]))}
    assert groups == {"ab": {"kind": "input", "input": "aa\n", "expected": "2\n"},
                      "cd": {"kind": "crash", "name": "IndexError"},
                      "e": {"kind": "verdict", "verdict": "CE"}}
    known = {"file": "forgets_last_run.py",
             "description": "a run counts only when another follows it."}
    assert known in [one.get("known_fault")
                     for group in found["groups"] for one in group["students"]]
    admin.call("DELETE", f"contests/{contest}")
    own = json.dumps(students[0].get("submissions/1"))
    assert "counterexample" in own and "forgets_last_run" not in own
