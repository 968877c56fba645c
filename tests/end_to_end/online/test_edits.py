"""An edit of a contest, a role or a group changes no result and shows no secret by the way."""

import csv

import pytest
from online_judge import RIGHT, WRONG, make_problems, utc
from packages import SCORED, wrong_on


def sheet_of(client, path):
    return list(csv.reader(client.request("GET", path).body.decode("utf-8-sig").splitlines()))[1:]


@pytest.fixture
def frozen(judge):
    """Ten minutes into a freeze of twenty, in which ann has solved the problem."""
    guest = judge.serve()
    admin = judge.new_admin(guest)
    admin.contest(["runs"], start=-3000, end=600, freeze_minutes=20, penalty_minutes=7)
    guest.register("ann").judged(RIGHT)
    return guest, admin


def test_only_a_reveal_ends_a_freeze(frozen):
    guest, admin = frozen
    admin.enrol("7b", "bob")
    fetched = admin.get("contests/1")
    whole = {key: fetched[key] for key in ["title", "starts_at", "ends_at"]} \
        | {"problems": ["runs"]}
    for change, status in [(whole, 200), ({"title": "Renamed"}, 200),
                           (whole | {"ends_at": utc(1500), "freeze_minutes": 20}, 200),
                           ({"freeze_minutes": 0}, 409), ({"freeze_minutes": 5}, 409),
                           ({"kind": "homework"}, 409), ({"ends_at": utc(-300)}, 409),
                           ({"starts_at": utc(9000), "ends_at": utc(12600)}, 409),
                           ({"starts_at": utc(-90000), "ends_at": utc(-86400)}, 409),
                           ({"problems": ["more"]}, 409), ({"group": "7b"}, 409),
                           ({"ends_at": fetched["ends_at"]}, 200)]:
        assert admin.status("PUT", "contests/1", change) == status, change
        assert guest.board(1)["frozen"] and guest.solved_on(1) == {"ann": 0}, change
    assert admin.get("contests/1") == fetched
    admin.call("PUT", "contests/1", {"revealed": True})
    admin.call("PUT", "contests/1", whole)
    assert guest.solved_on(1) == {"ann": 1}

    moved = admin.call("PUT", "contests/1",
                       {"starts_at": utc(86400), "ends_at": utc(90000), "revealed": True})
    assert not moved["revealed"] and moved["freeze_minutes"] == 20


def test_a_freeze_holds_on_every_scoreboard_with_the_problem(frozen):
    guest, admin = frozen
    other = admin.contest(["more", "runs"], start=-3000)
    board = guest.board(other)
    assert (board["frozen"], board["shares_freeze"], board["solvers"]) == (False, True, [0, 0])
    assert board["rows"][0]["cells"][1]["pending"] == 1
    assert guest.solved_on(other, "?unfrozen") == {"ann": 0}
    assert admin.solved_on(other, "?unfrozen") == {"ann": 1}

    # One who does not take part in the frozen contest has nothing hidden.
    admin.call("PUT", "contests/1", {"sign_up": True})
    guest.register("bob").judged(RIGHT)
    assert guest.solved_on(other) == {"ann": 0, "bob": 1}
    admin.call("PUT", "contests/1", {"revealed": True})
    assert guest.solved_on(other) == {"ann": 1, "bob": 1}


def test_one_who_leaves_a_frozen_contest_takes_no_result_out_of_it(judge):
    guest = judge.serve()
    admin = judge.new_admin(guest)
    [ann], other = admin.enrol("7b", "ann"), admin.contest(["runs"])
    admin.contest(["runs"], end=3600, freeze_minutes=60, group="7b")
    ann.judged(RIGHT)
    admin.call("PUT", "groups/1/members", {"name": "ann"})
    assert guest.solved_on(other) == {"ann": 0}


def test_problems_are_published_by_time_or_on_request(judge, spar):
    held = make_problems(spar, spar.folder / "held",
                         "old", "added", "moved", "stopped", "theirs", "late")
    guest = judge.serve("--contest-problems", held, workers=0)
    admin = judge.new_admin(guest)

    def is_public(name):
        statuses = {guest.status("GET", f"problems/{name}{part}")
                    for part in ["", "/solutions/cpp"]}
        assert statuses in ({200}, {404})
        return statuses == {200} or f"'{name}'" in str(
            [one["problems"] for one in guest.get("contests")["contests"]])

    past = {"title": "Past", "starts_at": utc(-900), "ends_at": utc(-600), "problems": ["old"]}
    assert "does not open old" in admin.call("POST", "contests", past)["warnings"][0]
    admin.call("POST", "contests", past | {"freeze_minutes": 1, "problems": ["added"]})
    admin.call("PUT", "contests/1", {"title": "Renamed"})
    assert not is_public("old") and admin.get("contests/1")["problems"][0]["withheld"]
    admin.call("PUT", "contests/1", {"publish": True})
    admin.call("PUT", "contests/1", {"problems": ["old", "added"]})
    assert is_public("old") and not is_public("added")

    admin.contest(["moved"], start=-900, end=-600, number=admin.contest(["moved"]))
    admin.contest(["stopped"], end=0, number=admin.contest(["stopped"]))
    assert not is_public("moved") and is_public("stopped")

    admin.enrol("7b", "ann")
    theirs = admin.contest(["theirs"], start=-900, end=-600, group="7b", publish=True)
    admin.call("PUT", f"contests/{theirs}", {"group": None})
    admin.call("PUT", f"contests/{theirs}/extensions", {"name": "ann", "ends_at": utc(600)})
    admin.call("PUT", f"contests/{theirs}", {"title": "Renamed"})
    admin.call("PUT", f"contests/{theirs}/extensions", {"name": "ann"})
    assert not is_public("theirs")

    # Its deadline has passed by itself, and the teacher only stops taking late work.
    late = admin.contest(["late"], start=-900, end=-600, kind="homework", late_penalty_percent=25)
    admin.call("PUT", f"contests/{late}", {"late_penalty_percent": 100})
    assert is_public("late")


def test_finished_standings_do_not_follow_roles(any_judge):
    guest = any_judge.serve(workers=0)
    admin, setter = any_judge.new_admin(guest), any_judge.new_admin(guest, "setter")
    [ann], outsider = admin.enrol("7b", "ann"), guest.register("outsider")
    [helper] = admin.enrol("7b", "helper", role="assistant")
    for_all, for_group = admin.contest(["runs"]), admin.contest(["runs"], group="7b")
    for client in setter, outsider, helper, ann:
        client.submit(RIGHT)
    for contest in for_all, for_group:
        admin.end_now(contest)

    any_judge.admin("demote", "setter")
    for name in "setter", "outsider", "helper":
        admin.call("PUT", "groups/1/members", {"name": name, "role": "student"})
    admin.call("PUT", "groups/1/members", {"name": "ann"})
    guest.register("newcomer")
    for change in {}, {"sign_up": True}, {"ends_at": utc(0)}:
        for contest, names in (for_all, ["ann", "helper", "outsider"]), (for_group, ["ann"]):
            admin.call("PUT", f"contests/{contest}", {"title": "Cup"} | change)
            assert sorted(admin.solved_on(contest)) == names, change
            assert [row[0] for row in sheet_of(admin, f"contests/{contest}/gradebook.csv")] == names
            assert admin.get(f"contests/{contest}/faults?problem=runs")["students"] == len(names)


def test_a_student_who_changes_group_leaves_their_work_behind(judge):
    admin = judge.new_admin(judge.serve(workers=0))
    [ann], [helper] = admin.enrol("7b", "ann"), admin.enrol("7b", "helper", role="assistant")
    homework = admin.contest(["runs"], kind="homework", group="7b")
    before = ann.submit(RIGHT)
    admin.end_now(homework)
    admin.call("PUT", "groups/1/members", {"name": "ann"})
    after = ann.submit(RIGHT)
    [row] = helper.get(f"contests/{homework}/gradebook")["rows"]
    assert row["cells"][0]["submission"] == before
    assert [helper.status("GET", f"submissions/{one}") for one in (before, after)] == [200, 404]
    for staff in admin, helper:
        assert [one["id"] for one in staff.get("submissions?group=1&user=ann")["submissions"]] \
            == [before]
    admin.call("PUT", f"contests/{homework}", {"ends_at": utc(86400)})
    admin.call("PUT", f"contests/{homework}", {"title": "One more day"})
    assert helper.get(f"contests/{homework}/gradebook")["rows"] == [row]


def test_the_gradebook_tells_what_waits_what_was_late_and_what_is_solved(judge):
    guest = judge.serve(workers=0)
    worker, admin = judge.worker(), judge.new_admin(guest)
    admin.upload("scored", SCORED)
    ann, bob, _ = admin.enrol("7b", "ann", "bob", "cy")
    homework = admin.contest(["scored"], kind="homework", group="7b", help=False)
    for number in 7, 100:
        ann.judged(wrong_on(number), "scored")
    admin.end_now(homework)
    late = [bob.judged(source, "scored")["id"] for source in (wrong_on(0), WRONG)]

    path = f"contests/{homework}"
    rows = admin.get(path + "/gradebook")["rows"]
    assert rows[0]["cells"][0]["solved"] and rows[2]["cells"] == [None]
    assert rows[1]["cells"] == [
        {"points": 0, "submission": late[0], "tries": 2, "solved": True, "late": True}]
    assert bob.board(homework)["own"]["cells"][0]["late"]
    assert list(admin.solved_on(homework)) == ["ann"]
    faults = admin.get(path + "/faults?problem=scored")
    assert (faults["students"], faults["solved"], faults["failing"]) == (3, 2, 0)
    assert [row[2:] for row in sheet_of(admin, path + "/gradebook.csv")] \
        == [["100", "100"], ["0", "0"], ["0", ""]]

    worker.terminate()
    worker.wait()
    admin.call("POST", "admin/rejudge", {"contest": homework})
    assert sheet_of(admin, path + "/gradebook.csv")[0] == ["ann", "", "waiting", "waiting"]
    assert sheet_of(admin, path + "/standings.csv") == [["1", "ann", "waiting", "waiting"]]
