"""Every route is asked by every role, before, during and after a contest.

The contest is for one group, and holds an uploaded problem that is not published.
"""

import re
import sqlite3
from contextlib import closing

from harness import eventually
from online_judge import PASSWORD, Judge, utc, zipped
from packages import FILES, wrong_on

# A neighbour is the assistant of another group.
ROLES = ["guest", "outsider", "neighbour", "student", "assistant", "admin"]
PHASES = {"before": (600, 1200), "during": (-600, 600), "after": (-1200, -600)}

# What each role gets, in that order. A + is any success.
ANYONE = "  +   +   +   +   +   +"
USERS = "401   +   +   +   +   +"
ADMINS = "401 403 403 403 403   +"
STAFF = "401 403 404 403   +   +"
MEMBERS = "404 404 404   +   +   +"
MEMBERS_WRITE = "401 404 404   +   +   +"
HIDDEN = "404 404 404 404   +   +"
GUARDED = "404 404 404 403   +   +"
CANNOT_SEND = "401 400 400 400   +   +"
CAN_SEND = "401 400 400   +   +   +"
CANNOT_ENTER = "401 404 404 409 409 409"

SOURCE = {"problem": "double", "language": "python", "source": wrong_on(7)}
FORM = {"title": "Double", "statement": "Double it.", "cases": [{"input": "1", "answer": "2"}]}
LOGIN = {"name": "student", "password": PASSWORD}
CONTEST = {"title": "Cup", "starts_at": utc(0), "ends_at": utc(60), "problems": ["double"]}
STATEMENT = (HIDDEN, MEMBERS, MEMBERS)
HELP = (HIDDEN, GUARDED, MEMBERS)

# Each route has its body, and one row of results or one for each phase.
TABLE = {
    "GET /healthz": (None, ANYONE),
    "GET openapi.json": (None, ANYONE),
    "GET site": (None, ANYONE),
    "GET events?contest=1": (None, MEMBERS),
    "GET trace?text=a&pattern=a": (None, ANYONE),
    "POST users": ({"name": "new", "password": PASSWORD}, ANYONE),
    "POST tokens": (LOGIN, ANYONE),
    "POST session": (LOGIN, ANYONE),
    "DELETE tokens/current": (None, USERS),
    "DELETE tokens": (None, USERS),
    "PUT password": ({"old_password": PASSWORD, "password": PASSWORD}, USERS),

    "GET problems": (None, ANYONE),
    "GET problems/{name}": (None, *STATEMENT),
    "GET problems/{name}/statement.pdf": (None, *STATEMENT),
    "GET problems/{name}/attachment?file=tool": (None, *STATEMENT),
    "GET problems/{name}/picture?file=a.png": (None, *STATEMENT),
    "GET problems/{name}/hints/{number}": (None, *HELP),
    "GET problems/{name}/editorial": (None, *HELP),
    "GET problems/{name}/solutions/{language}":
        (None, "404 404 404 404 403   +", "404 404 404 403 403   +", "404 404 404 403 403   +"),

    "POST submissions": (SOURCE, CANNOT_SEND, CAN_SEND, CAN_SEND),
    "POST runs": (SOURCE | {"purpose": "samples"}, CANNOT_SEND, CAN_SEND, CAN_SEND),
    "GET submissions?group=1": (None, "401 404 404 404   +   +"),
    "GET submissions/{id}": (None, MEMBERS_WRITE),
    "POST submissions/{id}/explanation":
        (None, "401 404 404 403   +   +", "401 404 404 403   +   +", MEMBERS_WRITE),
    "GET runs/{id}": (None, "401 404 404   + 404   +"),

    "GET contests": (None, ANYONE),
    "POST contests": (CONTEST, ADMINS),
    "GET contests/{id}": (None, MEMBERS),
    "PUT contests/{id}": (CONTEST, ADMINS),
    "DELETE contests/{id}": (None, ADMINS),
    "GET contests/{id}/scoreboard": (None, MEMBERS),
    "GET contests/{id}/standings.csv": (None, STAFF),
    "PUT contests/{id}/entry":
        (None, "401 404 404   + 409 409", "401 404 404   + 409 409", CANNOT_ENTER),
    "DELETE contests/{id}/entry": (None, "401 404 404   + 409 409", CANNOT_ENTER, CANNOT_ENTER),
    "POST contests/{id}/virtual": (None, CANNOT_ENTER, CANNOT_ENTER, "401 404 404   + 409 409"),
    "GET contests/{id}/extensions": (None, STAFF),
    "PUT contests/{id}/extensions": ({"name": "student", "ends_at": utc(9999)}, STAFF),
    "GET contests/{id}/clarifications": (None, MEMBERS),
    "POST contests/{id}/clarifications": ({"question": "Why?"}, MEMBERS_WRITE),
    "PUT contests/{id}/clarifications/{number}": ({"answer": "So."}, STAFF),
    "POST contests/{id}/announcements": ({"text": "Lunch."}, STAFF),
    "GET contests/{id}/faults?problem=double": (None, STAFF),
    "POST contests/{id}/faults": ({"problem": "double"}, STAFF),
    "GET contests/{id}/gradebook": (None, STAFF),
    "GET contests/{id}/gradebook.csv": (None, STAFF),
    "GET contests/{id}/sources.zip": (None, STAFF),

    "GET groups": (None, USERS),
    "POST groups": ({"name": "new"}, ADMINS),
    "GET groups/{id}": (None, STAFF),
    "PATCH groups/{id}": ({"name": "new"}, ADMINS),
    "DELETE groups/{id}": (None, ADMINS),
    "PUT groups/{id}/members": ({"name": "outsider", "role": "assistant"}, ADMINS),
    "POST groups/{id}/passwords": ({"everyone": True}, ADMINS),
    "GET groups/{id}/gradebook": (None, STAFF),
    "GET groups/{id}/gradebook.csv": (None, STAFF),
    "GET groups/{id}/sources.zip": (None, STAFF),
    "POST memberships": ({"code": "abcd-efgh"}, USERS),

    "GET admin/queue": (None, ADMINS),
    "GET admin/log": (None, ADMINS),
    "POST admin/rejudge": ({"problem": "double"}, ADMINS),
    "PUT admin/registration": ({"open": False}, ADMINS),
    "PUT admin/password": (LOGIN, ADMINS),
    "GET admin/users": (None, ADMINS),
    "POST admin/users": ({"csv": "name\nnew"}, ADMINS),
    "GET admin/users/{id}": (None, ADMINS),
    "PATCH admin/users/{id}": ({"full_name": "The Admin"}, ADMINS),
    "DELETE admin/users/{id}": (None, ADMINS),
    "PUT admin/kit": ({"hidden": True}, ADMINS),
    "GET admin/problems": (None, ADMINS),
    "GET admin/problems/{name}": (None, ADMINS),
    "PUT admin/problems/{name}": (zipped(FILES), ADMINS),
    "PATCH admin/problems/{name}": ({"visibility": "published"}, ADMINS),
    "DELETE admin/problems/{name}": (None, ADMINS),
    "GET admin/problems/{name}/form": (None, ADMINS),
    "PUT admin/problems/{name}/form": (FORM, ADMINS),
    "GET admin/problems/{name}/versions/{number}": (None, ADMINS),
}
# Those that need something else than the contest's own group and problem.
OTHER_PARTS = {"DELETE groups/{id}": {"id": 2}, "DELETE admin/problems/{name}": {"name": "spare"},
               "GET admin/problems/{name}/form": {"name": "spare"},
               "DELETE admin/users/{id}": {"id": 4}}
DOWNLOADS = (".csv", ".zip", "versions/{number}")


def set_up(judge):
    """Returns each role's client, and what fills the paths."""
    guest = judge.serve(workers=0)
    admin, worker = judge.new_admin(guest), judge.worker()
    [student], [assistant] = admin.enrol("own", "student"), admin.enrol("own", "assistant",
                                                                        role="assistant")
    [neighbour] = admin.enrol("other", "neighbour", role="assistant")
    admin.upload("double", FILES | {
        "statement/problem.en.md": "![](a.png)", "statement/a.png": "", "problem.pdf": "%PDF",
        "attachments/tool": "", "hints.md": "Add.", "editorial.md": "Add."})
    admin.call("PUT", "admin/problems/spare/form", FORM)
    admin.checked("spare")
    admin.contest(["double"], group="own", sign_up=True)
    student.call("PUT", "contests/1/entry")
    student.call("POST", "contests/1/clarifications", {"question": "Why?"})
    submission = student.judged(SOURCE["source"], "double")["id"]
    run = student.call("POST", "runs", SOURCE | {"purpose": "samples"})["id"]
    student.wait_for(run, "runs")
    worker.terminate()
    assert eventually(lambda: worker.poll() == 0)
    clients = [guest, guest.register("outsider"), neighbour, student, assistant, admin]
    return dict(zip(ROLES, clients)), {"submissions": submission, "runs": run}


def status_of(client, route, ids):
    method, path = route.split()
    parts = {"id": ids.get(path.split("/")[0], 1), "name": "double", "number": 1,
             "language": "python"} | OTHER_PARTS.get(route, {})
    address, body = path.format(**parts), TABLE[route][0]
    if not path.startswith("events"):
        return client.request(method, address, body, {"Prefer": "respond-async"}).status
    with closing(client.connect()) as connection:
        connection.request(method, "/api/v1/" + address, headers=client.headers)
        return connection.getresponse().status


def test_every_route_as_every_role_in_every_phase(spar):
    file = spar.folder / "judge.sqlite"
    with Judge(spar, str(file)) as judge, closing(sqlite3.connect(":memory:")) as saved:
        clients, ids = set_up(judge)
        admin = clients["admin"]
        assert {re.sub(r"\?.*", "", route) for route in TABLE} == {
            f"{method.upper()} {path.removeprefix('/api/v1/')}"
            for path, methods in admin.get("openapi.json")["paths"].items() for method in methods}

        live = sqlite3.connect(file, timeout=60, isolation_level=None)
        live.execute("UPDATE user_groups SET code = 'abcd-efgh' WHERE name = 'other'")
        faults = []
        for index, (phase, (start, end)) in enumerate(PHASES.items()):
            admin.contest(["double"], start, end, number=1, publish=True)
            live.backup(saved)
            [(last_deed,)] = live.execute("SELECT max(id) FROM audit_log")
            for route, (_, *rows) in TABLE.items():
                row = rows[index % len(rows)].split()
                for role, expected in zip(ROLES, row):
                    status = status_of(clients[role], route, ids)
                    if ("+" if status in (200, 201, 202) else str(status)) != expected:
                        faults.append(f"{route} {phase} as {role}: {status}, not {expected}")
                    if status >= 300 or route.startswith("GET") and not route.endswith(DOWNLOADS):
                        continue
                    # What only the staff may do is recorded.
                    actors = live.execute("SELECT actor FROM audit_log WHERE id > ?", [last_deed])
                    if rows in ([ADMINS], [STAFF]) and actors.fetchall() != [(role,)]:
                        faults.append(f"{route} as {role} is not recorded")
                    actors.close()
                    saved.backup(live)
        live.close()
        assert faults == []
