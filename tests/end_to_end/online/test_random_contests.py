"""Whatever is done to a contest, in any order, it keeps its secrets and its final standings.

Time passes by whole hours, by moving every stored time back. Each start and end lies at least half
an hour from the present, so the real clock decides nothing.
"""

import random
import sqlite3
import time
from collections import Counter
from contextlib import closing

import pytest
from harness import eventually
from packages import FILES, RIGHT

HOUR = 3600
NAMES = ["ann", "bob", "cy", "di"]
STEPS = 40
STORED_TIMES = {"submissions": ["submitted_at"], "role_changes": ["changed_at"],
                "contests": ["starts_at", "ends_at", "roster_at"],
                "entries": ["starts_at", "ends_at"]}
# Any other step must leave finished standings as they are.
MAY_CHANGE_STANDINGS = {"move_end", "move_start", "move_whole", "set_penalty", "set_group",
                        "drop_sign_up", "extend"}
# Any other step that leaves the contest finished must show a student no more of its problem.
MAY_OPEN = {"wait", "reveal", "publish", "extend", "set_freeze", "change_role", "drop_sign_up"}
PARTS = ["", "/editorial"]


class World:
    """A contest on a held problem and a public one, which an open contest has too."""

    def __init__(self, guest, admin, users, execute, seed):
        self.guest, self.admin, self.users, self.execute = guest, admin, users, execute
        self.random, self.origin = random.Random(seed), time.time()
        self.problems = [f"held-{seed}", f"shared-{seed}"]
        for name in self.problems:
            admin.upload(name, FILES | {"editorial.md": "Add."})
        admin.call("PATCH", f"admin/problems/{self.problems[1]}", {"visibility": "published"})
        self.open_path = self.new_contest(self.problems[1:], -100, 1000)
        self.path = self.new_contest(self.problems, -1, 2, freeze_minutes=[120, 0, 180][seed % 3],
                                     group="7b" if seed % 2 else None)
        # The users and columns whose solution is known only to the staff.
        self.frozen = set()

    def hour(self, number):
        moment = self.origin + (number - 0.5) * HOUR
        return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(moment))

    def new_contest(self, problems, start, end, **more):
        body = {"title": "Cup", "starts_at": self.hour(start), "ends_at": self.hour(end),
                "problems": problems}
        return f"contests/{self.admin.call('POST', 'contests', body | more)['id']}"

    def whole_form(self):
        contest = self.admin.get(self.path)
        return {key: contest[key] for key in ["title", "starts_at", "ends_at"]} \
            | {"problems": self.problems}

    def edit(self, **change):
        assert self.admin.status("PUT", self.path, change) in (200, 400, 409)

    def await_verdicts(self):
        def listed():
            return self.admin.get("submissions?everyone&limit=200")["submissions"]
        assert eventually(lambda: all(one["verdict"] for one in listed()), 120)

    def submit(self):
        self.random.choice(list(self.users.values())).request("POST", "submissions", {
            "problem": self.random.choice(self.problems), "language": "python",
            "source": self.random.choice([RIGHT, RIGHT, "print(0)"])})
        self.await_verdicts()

    def rejudge(self):
        self.admin.call("POST", "admin/rejudge", {"problem": self.random.choice(self.problems)})
        self.await_verdicts()

    def wait(self):
        self.execute("; ".join(
            f"UPDATE {table} SET {column} = {column} - {HOUR * 1000} WHERE {column} > 0"
            for table, columns in STORED_TIMES.items() for column in columns))

    def change_role(self):
        name = self.random.choice(NAMES)
        user = self.users[name].get("site")["user"]
        if user["admin"] or self.random.random() < 0.4:
            self.admin.call("PATCH", f"admin/users/{NAMES.index(name) + 2}",
                            {"admin": not user["admin"]})
        else:
            role = self.random.choice(["student", "student", "assistant", None])
            self.admin.call("PUT", "groups/1/members", {"name": name, "role": role})

    def sign_up(self):
        self.random.choice(list(self.users.values())).request("PUT", self.path + "/entry")

    def extend(self):
        self.admin.request("PUT", self.path + "/extensions", {
            "name": self.random.choice(NAMES), "ends_at": self.random.choice([None, self.hour(1)])})

    def resend(self):
        self.edit(**self.whole_form())

    def move_end(self):
        self.edit(ends_at=self.hour(self.random.randint(-2, 2)))

    def move_start(self):
        self.edit(starts_at=self.hour(self.random.randint(-6, 1)))

    def move_whole(self):
        start = self.random.choice([-20, -3, 2])
        self.edit(starts_at=self.hour(start), ends_at=self.hour(start + 3))

    def set_freeze(self):
        self.edit(freeze_minutes=self.random.choice([0, 60, 180]))

    def set_penalty(self):
        self.edit(penalty_minutes=self.random.randint(0, 30))

    def set_group(self):
        self.edit(group=self.random.choice(["7b", None]))

    def need_sign_up(self):
        self.edit(sign_up=True)

    def drop_sign_up(self):
        self.edit(sign_up=False)

    def publish(self):
        self.edit(publish=True)

    def reveal(self):
        self.edit(revealed=True)
        self.frozen.clear()

    def step(self):
        name = self.random.choice(
            ["submit"] * 12 + ["change_role"] * 6 + ["wait"] * 4 + ["move_end"] * 3
            + ["rejudge", "sign_up", "resend", "need_sign_up", "move_start", "move_whole", "extend",
               "set_freeze", "set_penalty", "set_group", "drop_sign_up", "publish", "reveal"])
        getattr(self, name)()
        return name

    def solved_for(self, client, path, query=""):
        """Each user's solved problems, with the shared one as column 0."""
        reply = client.request("GET", f"{path}/scoreboard{query}")
        return {(row["name"], column) for row in reply.json.get("rows", [])
                for column, cell in enumerate(reversed(row["cells"])) if cell["minute"] is not None}

    def students(self):
        return {name: client for name, client in self.users.items()
                if not client.get("site")["staff"]} | {"guest": self.guest}

    def is_finished(self):
        extensions = self.admin.get(self.path + "/extensions")["extensions"]
        return self.admin.get(self.path)["phase"] == "ended" \
            and all(one["ends_at"] < self.hour(0.5) for one in extensions)

    def standings(self):
        return self.admin.request("GET", self.path + "/standings.csv").body

    def readers(self, part):
        path = f"problems/{self.problems[0]}{part}"
        return {name for name, one in self.students().items() if one.status("GET", path) == 200}

    def check_freeze(self, checked):
        truth = self.solved_for(self.admin, self.path, "?unfrozen")
        public = self.solved_for(self.admin, self.path)
        self.frozen &= truth
        assert not self.frozen & public
        for client in self.students().values():
            assert self.solved_for(client, self.path, "?unfrozen") <= public
        checked["frozen"] += len(self.frozen)
        self.frozen |= truth - public

    def play(self, checked):
        history, secret_elsewhere = [], set()
        for _ in range(STEPS):
            standings = self.standings() if self.is_finished() else None
            before = self.frozen | self.solved_for(self.admin, self.open_path, "?unfrozen")
            earlier = [self.readers(part) for part in PARTS]
            history.append(step := self.step())

            self.check_freeze(checked)
            # What the open contest had shown already is no secret there.
            secret_elsewhere |= self.frozen - before if step == "submit" else set()
            secret_elsewhere &= self.frozen
            assert not secret_elsewhere & self.solved_for(self.guest, self.open_path), history
            checked["shared"] += any(column == 0 for _, column in secret_elsewhere)

            if standings and step not in MAY_CHANGE_STANDINGS:
                assert self.standings() == standings, history
                checked["finished"] += step == "change_role" and standings.count(b"\n") > 1

            statement, editorial = (self.readers(part) for part in PARTS)
            if self.is_finished() and step not in MAY_OPEN:
                assert statement <= earlier[0] and editorial <= earlier[1], history
            is_frozen = self.admin.get(self.path + "/scoreboard")["frozen"]
            assert not editorial or self.is_finished() and not is_frozen, history
            assert not statement or self.admin.get(self.path)["phase"] != "upcoming", history
            checked["open" if editorial else "closed"] += 1


@pytest.mark.parametrize("seeds", [range(3), pytest.param(range(3, 15), marks=pytest.mark.full)],
                         ids=["few", "more"])
def test_secrets_and_final_standings_outlast_random_changes(any_judge, request, seeds):
    def execute(script):
        if "://" in any_judge.database:
            return request.getfixturevalue("cluster").query(any_judge.database, script)
        with closing(sqlite3.connect(any_judge.database, timeout=60)) as connection:
            connection.executescript(f"BEGIN IMMEDIATE; {script}; COMMIT")

    guest = any_judge.serve()
    admin = any_judge.new_admin(guest)
    users = dict(zip(NAMES, admin.enrol("7b", *NAMES)))
    checked = Counter()
    for seed in seeds:
        World(guest, admin, users, execute, seed).play(checked)
    assert set(+checked) == {"frozen", "shared", "finished", "open", "closed"}
