#!/usr/bin/python3
"""Loads an online judge on loopback, on each database, and prints what it measures.

    tests/bench/server.py [sqlite | postgres] [contest | course]

It makes its own servers and databases, and each phase has a deadline.
"""

import json
import selectors
import socket
import sqlite3
import statistics
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "end_to_end/helpers"))

from harness import ROOT, Spar  # noqa: E402
from online_judge import PASSWORD, Judge  # noqa: E402
from packages import RIGHT, SCORED  # noqa: E402
from postgres import running_cluster  # noqa: E402

USERS, EACH, STREAMS, STORED, CROWD = 200, 5, 500, 100_000, 10_000
STUDENTS, WEEKS, WEEKLY, TRIES = 1000, 5, 10, 2
DEADLINE = 1500
WORKERS = 2
PROBLEM = "two-copies"
SOLUTIONS = ROOT / "solutions" / PROBLEM


def timed(client, method, path, body=None):
    start = time.perf_counter()
    reply = client.request(method, path, body)
    assert reply.status < 300, (path, reply.body)
    return (time.perf_counter() - start) * 1000, reply


def percentiles(times):
    cuts = statistics.quantiles(times, n=100, method="inclusive")
    return f"median {cuts[49]:.1f} ms, p99 {cuts[98]:.1f} ms, of {len(times)}"


def peak_mib(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


class Listeners:
    """Live connections that are read as a browser would read them."""

    def __init__(self, users):
        self.selector, self.events, self.is_over = selectors.DefaultSelector(), Counter(), False
        for number in range(STREAMS):
            user = users[number % len(users)]
            stream = socket.create_connection(("127.0.0.1", urlsplit(user.url).port))
            stream.sendall("GET /api/v1/events?scoreboards HTTP/1.1\r\nHost: localhost\r\n"
                           f"Authorization: {user.headers['Authorization']}\r\n\r\n".encode())
            self.selector.register(stream, selectors.EVENT_READ, number)
        self.thread = threading.Thread(target=self.read, daemon=True)
        self.thread.start()

    def read(self):
        while not self.is_over:
            for key, _ in self.selector.select(0.2):
                received = key.fileobj.recv(65536)
                self.events[key.data] += received.count(b"data: submission")
                if not received:
                    self.selector.unregister(key.fileobj).fileobj.close()

    def close(self):
        self.is_over = True
        self.thread.join()
        for key in list(self.selector.get_map().values()):
            key.fileobj.close()


def burst(judge, users, admin, contest):
    """Every source differs, so each is compiled. One in five is wrong."""
    right = judge.spar.run("show", PROBLEM, "--solution", "cpp").stdout
    wrong = (SOLUTIONS / "wrong/no_fallback.cpp").read_text()
    admin.judged(right, PROBLEM, "cpp")

    def send(number):
        source = (wrong if number < USERS else right) + f"// {number}\n"
        return timed(users[number % USERS], "POST", "submissions",
                     {"problem": PROBLEM, "language": "cpp", "source": source})

    listeners, start = Listeners(users), time.monotonic()
    with ThreadPoolExecutor(8) as senders:
        sent = list(senders.map(send, range(USERS * EACH)))
    print(f"  {len(sent)} submissions taken in {time.monotonic() - start:.1f} s:",
          percentiles([ms for ms, _ in sent]))

    numbers, times, turn = [reply.json["id"] for _, reply in sent], defaultdict(list), 0
    while turn % 20 or admin.get("admin/queue")["waiting"]:
        assert time.monotonic() - start < DEADLINE
        turn += 1
        for name, path in [("problems", "problems"), ("history", "submissions"),
                           ("submission", f"submissions/{numbers[turn % len(numbers)]}"),
                           ("scoreboard", f"contests/{contest}/scoreboard")]:
            times[name].append(timed(users[turn % USERS], "GET", path)[0])
        time.sleep(0.08)
    verdicts = [users[index % USERS].wait_for(one)["verdict"] for index, one in enumerate(numbers)]
    seconds = time.monotonic() - start
    listeners.close()

    assert verdicts == ["WA"] * USERS + ["AC"] * USERS * (EACH - 1), Counter(verdicts)
    print(f"  all judged rightly in {seconds:.0f} s, {len(sent) / seconds:.2f} a second, "
          f"{seconds * WORKERS / len(sent):.2f} core-seconds each")
    print(f"  {sum(map(bool, listeners.events.values()))} of {STREAMS} live connections heard of "
          f"their verdicts, in {sum(listeners.events.values())} events")
    for name, some in times.items():
        print(f"  {name} while judging:", percentiles(some))
    print("  all reads while judging:", percentiles(sum(times.values(), [])))
    print(f"  the server's peak memory: {peak_mib(judge.server):.0f} MiB")


def reading_times(user, admin, contest):
    """Each scoreboard is read just after a submission, so that it has to be brought up to date."""
    times = defaultdict(list)
    for _ in range(50):
        number = user.submit("def", PROBLEM)
        user.wait_for(number)
        for name, client, path in [("scoreboard", user, f"contests/{contest}/scoreboard"),
                                   ("scoreboard unchanged", user, f"contests/{contest}/scoreboard"),
                                   ("problems", user, "problems"), ("history", user, "submissions"),
                                   ("everyone's history", admin, "submissions?everyone")]:
            times[name].append(timed(client, "GET", path)[0])
    return {name: statistics.median(some) for name, some in times.items()}


def counting(most):
    return f"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {most})"


def fill(sql, users):
    """Adds users up to CROWD, and copies of the judged submissions up to STORED."""
    columns = "purpose, problem, language, submitted_at, verdict, time_us, memory_kib, source, " \
              "input, report"
    sql(f"""{counting(CROWD - users)} INSERT INTO users (name, folded_name, is_admin, created_at,
            password_hash) SELECT 'crowd ' || i, 'crowd ' || i, 0, 0, '' FROM n""")
    sql(f"""{counting(STORED // (USERS * EACH) - 1)} INSERT INTO submissions (user_id, {columns})
            SELECT 1 + (i * {USERS * EACH} + id) % {CROWD}, {columns} FROM n, submissions
            WHERE id BETWEEN 2 AND {USERS * EACH + 1}""")
    sql("UPDATE users SET revision = revision + 1")


def measure_contest(spar, database, sql):
    with Judge(spar, database) as judge:
        guest = judge.serve(workers=WORKERS)
        admin = judge.new_admin(guest)
        start = time.monotonic()
        with ThreadPoolExecutor(4) as pool:
            users = list(pool.map(guest.register, (f"user {one}" for one in range(USERS))))
        print(f"  {USERS} users registered and logged in: {time.monotonic() - start:.1f} s")
        others = [one["name"] for one in guest.get("problems")["problems"]]
        contest = admin.contest([PROBLEM] + [name for name in others if name != PROBLEM][:9],
                                end=36000)
        burst(judge, users, admin, contest)

        few = reading_times(users[0], admin, contest)
        fill(sql, USERS + 1)
        first, reply = timed(guest, "GET", f"contests/{contest}/scoreboard")
        print(f"  with {STORED} submissions, a first scoreboard of "
              f"{json.loads(reply.body)['total']} rows: {first:.0f} ms")
        for name, ms in reading_times(users[0], admin, contest).items():
            print(f"  {name}: {few[name]:.1f} ms before, {ms:.1f} ms now, {ms / few[name]:.1f}×")
        print(f"  the server's peak memory: {peak_mib(judge.server):.0f} MiB")


def fill_course(sql, first):
    """Each student gets copies of the first one's submissions, with their points."""
    sql(f"""{counting(STUDENTS - 1)} INSERT INTO users (name, folded_name, is_admin, created_at,
            password_hash) SELECT 'student ' || i, 'student ' || i, 0, 0, '' FROM n""")
    sql("INSERT INTO memberships SELECT 1, id, 0 FROM users WHERE id > 2")
    columns = "purpose, problem, language, submitted_at, verdict, source, input"
    sql(f"""INSERT INTO submissions (user_id, {columns}) SELECT users.id, {columns}
            FROM users, submissions WHERE users.id > 2 AND user_id = 2""")
    sql(f"""INSERT INTO results SELECT id, version, points, most_points, 0, subtasks
            FROM submissions, results WHERE user_id > 2 AND submission_id = {first}""")


def measure_course(spar, database, sql):
    """A gradebook, against a scoreboard of the same students on ten of its problems."""
    with Judge(spar, database) as judge:
        admin = judge.new_admin(judge.serve(workers=WORKERS))
        admin.call("POST", "admin/users", {"csv": f"name,password,group\nfirst,{PASSWORD},class"})
        student = admin.log_in("first")
        names = [f"task-{number}" for number in range(WEEKS * WEEKLY)]
        for name in names:
            admin.upload(name, SCORED)
        for week in range(WEEKS):
            admin.contest(names[week::WEEKS], kind="homework", group="class")
        contest = admin.contest(names[::WEEKS], scoring="points")
        sent = [student.judged(RIGHT, name)["id"] for name in names * TRIES]
        fill_course(sql, sent[0])

        paths = {"scoreboard": f"contests/{contest}/scoreboard", "gradebook": "groups/1/gradebook",
                 "whole gradebook": f"groups/1/gradebook?limit={STUDENTS}"}
        for name in "scoreboard", "gradebook":
            print(f"  a server's first {name}: {timed(admin, 'GET', paths[name])[0]:.0f} ms")
        rows = admin.get(paths["whole gradebook"])["rows"]
        assert [row["points"] for row in rows] == [100 * len(names)] * STUDENTS

        times = defaultdict(list)
        for _ in range(30):
            for name, path in paths.items():
                student.judged(RIGHT, names[0])
                for state in "just after a verdict", "unchanged":
                    times[state, name].append(timed(admin, "GET", path)[0])
        for (state, name), some in sorted(times.items()):
            ms, baseline = statistics.median(some), statistics.median(times[state, "scoreboard"])
            print(f"  {name}, {state}: {ms:.1f} ms, {ms / baseline:.2f}× the scoreboard")


def on_sqlite(spar, measure):
    file = spar.folder / "judge.sqlite"

    def sql(statement):
        with closing(sqlite3.connect(file, timeout=60, isolation_level=None)) as connection:
            connection.execute(statement)

    measure(spar, str(file), sql)
    print(f"  the database: {file.stat().st_size >> 20} MiB")


def on_postgres(spar, measure):
    with running_cluster() as cluster:
        url = cluster.new_database()
        measure(spar, url, lambda statement: cluster.query(url, statement + "; ANALYZE"))
        [[size]] = cluster.query(url, "SELECT pg_database_size(current_database())")
        print(f"  the database: {int(size) >> 20} MiB")


def chosen(table):
    return [name for name in table if name in sys.argv[1:]] or list(table)


if __name__ == "__main__":
    databases = {"sqlite": on_sqlite, "postgres": on_postgres}
    loads = {"contest": measure_contest, "course": measure_course}
    for kind in chosen(databases):
        for load in chosen(loads):
            print(kind, load, flush=True)
            with tempfile.TemporaryDirectory() as folder:
                databases[kind](Spar(Path(folder) / "home", Path(folder)), loads[load])
