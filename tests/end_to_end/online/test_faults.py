"""Servers, workers and the database die, and no submission is lost or misjudged."""

import http.client
import os
import random
import shutil
import signal
import sqlite3
import threading
import time
from collections import Counter
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import urlsplit

from harness import eventually
from online_judge import RIGHT, WRONG, Client
from postgres import free_port

SLOW = "import time; time.sleep(0.4)\n" + RIGHT
EXPECTED = {RIGHT: "AC", WRONG: "WA", "import time; time.sleep(0.05)\n" + RIGHT: "AC",
            "1 / 0": "RE"}


def is_running(client, number):
    return client.get(f"submissions/{number}")["status"] == "running"


def keep_submitting(users, urls, stop, acknowledged):
    draw = random.Random(1)
    while not stop.wait(0.25):
        user, source = draw.choice(users), draw.choice(list(EXPECTED))
        try:
            reply = Client(draw.choice(urls), user.headers).request(
                "POST", "submissions", {"problem": "runs", "language": "python", "source": source})
        except (OSError, http.client.HTTPException):
            continue
        acknowledged.append((reply, user, source))


def test_every_acknowledged_submission_gets_its_one_verdict(any_judge, request):
    judge, draw = any_judge, random.Random(2)
    ports = [free_port(), free_port()]
    urls = [judge.serve(port=port, workers=0).url for port in ports]
    servers, workers = judge.processes[:], [judge.worker(), judge.worker()]
    users = [Client(urls[0]).register(f"user {number}") for number in range(6)]
    admin = judge.new_admin(Client(urls[0]))
    admin.contest(["runs"])
    admin.judged(RIGHT)

    stop, replies = threading.Event(), []
    submitter = threading.Thread(target=keep_submitting, args=(users, urls, stop, replies))
    submitter.start()
    try:
        for turn in range(8):
            time.sleep(draw.uniform(0.5, 1.2))
            workers[turn % 2].kill()
            workers[turn % 2] = judge.worker()
            if turn % 2 == 0:
                which = turn // 2 % 2
                servers[which].kill()
                servers[which].wait()
                judge.serve(port=ports[which], workers=0)
                servers[which] = judge.server
            if turn in (3, 7) and judge.database.startswith("postgres"):
                cluster = request.getfixturevalue("cluster")
                cluster.crash()
                assert admin.status("GET", "/healthz") == 503
                cluster.start()
    finally:
        stop.set()
        submitter.join()

    assert {reply.status for reply, _, _ in replies} <= {202, 429, 503}
    taken = [(reply.json["id"], user, source) for reply, user, source in replies
             if reply.status == 202]
    assert len({number for number, _, _ in taken}) == len(taken) > 10
    for number, user, source in taken:
        found = user.wait_for(number)
        assert (found["source"], found["verdict"]) == (source, EXPECTED[source])
    # A worker logs a verdict once the database has taken it.
    stored = Counter(line.split()[3] for line in judge.log.read_text().splitlines()
                     if " on runs by " in line)
    assert set(stored.values()) == {1}
    assert all(process.poll() is None for process in servers + workers)


def freeze(worker, database):
    """Stops it between transactions, since within one it would keep SQLite's one lock."""
    worker.send_signal(signal.SIGSTOP)
    if not database.startswith("postgres"):
        os.waitid(os.P_PID, worker.pid, os.WSTOPPED)
        try:
            with closing(sqlite3.connect(database, timeout=1)) as probe:
                probe.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            worker.send_signal(signal.SIGCONT)
            return False
    return True


def test_a_late_result_changes_nothing(any_judge):
    ann = any_judge.serve(workers=0).register("ann")
    late = any_judge.worker()
    number = ann.submit(SLOW)
    assert eventually(lambda: is_running(ann, number))
    try:
        assert eventually(lambda: freeze(late, any_judge.database))
        assert is_running(ann, number)
        heir = any_judge.worker()
        done = ann.wait_for(number)
    finally:
        late.send_signal(signal.SIGCONT)
    heir.terminate()
    heir.wait()
    assert ann.judged(RIGHT)["verdict"] == "AC"
    assert ann.get(f"submissions/{number}") == done and done["verdict"] == "AC"


def test_a_job_that_keeps_killing_workers_ends_as_a_judge_error(any_judge, problems):
    ann = any_judge.serve(workers=0).register("ann")
    number = ann.submit("import time; time.sleep(2)\n" + RIGHT)
    for _ in range(5):
        assert eventually(lambda: not is_running(ann, number))
        worker = any_judge.worker("--problems", problems, "--lease", 1)
        assert eventually(lambda: is_running(ann, number))
        worker.kill()
    any_judge.worker()
    report = ann.wait_for(number)["report"]
    assert (report["verdict"], report["error"]) == ("JE", "workers failed on it 5 times")


def has_cases(progress):
    return progress and progress["case_count"]


def family_of(pid):
    children = [int(child) for path in Path(f"/proc/{pid}/task").glob("*/children")
                for child in path.read_text().split()]
    return [pid] + [member for child in children for member in family_of(child)]


def test_a_worker_that_is_stopped_with_its_programs_gives_its_job_back(judge):
    ann = judge.serve(workers=0).register("ann")
    number = ann.submit("import time; time.sleep(8)")
    for _ in range(3):
        worker = judge.worker(*judge.flags, "--lease", 3600)
        assert eventually(lambda: has_cases(ann.get(f"submissions/{number}")["progress"]))
        time.sleep(0.2)
        for pid in family_of(worker.pid):  # As a service manager does.
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGTERM)
        assert worker.wait() == 0 and ann.get(f"submissions/{number}")["status"] == "queued"


def test_a_servers_workers_come_back_and_end_with_it(judge):
    guest = judge.serve("--lease", 2)
    ann, admin = guest.register("ann"), judge.new_admin(guest)
    number = ann.submit(SLOW)
    assert eventually(lambda: is_running(ann, number))
    os.kill(family_of(judge.server.pid)[1], signal.SIGKILL)
    assert ann.wait_for(number)["verdict"] == "AC"
    judge.server.kill()
    judge.server.wait()
    admin.url = judge.serve(workers=0, port=urlsplit(guest.url).port).url
    assert eventually(lambda: admin.get("admin/queue")["workers"] == [])


def test_a_worker_whose_copy_differs_never_judges_it(any_judge, problems, spar):
    guest = any_judge.serve(workers=0)
    ann, admin = guest.register("ann"), any_judge.new_admin(guest)
    copy = shutil.copytree(problems, spar.folder / "copy")
    (copy / "runs/samples/1.ans").write_text("4\n")
    for name in ["statement.md", "statement.md~"]:
        (copy / "more" / name).write_text("Other words are no difference.")
    any_judge.worker("--problems", "copy")
    (copy / "more/statement.md").write_text("Nor is a change to them.")
    number = ann.submit(RIGHT)
    assert ann.judged(RIGHT, "more")["verdict"] == "AC"

    (copy / "more/samples/1.ans").write_text("4\n")
    edited = ann.submit(RIGHT, "more")
    assert eventually(lambda: len(admin.get("admin/queue")["stranded"]) == 2)
    assert [one["lacks"] for one in admin.get("admin/queue")["workers"]] == [["more", "runs"]]
    (copy / "more/samples/1.ans").write_text("3\n")
    assert ann.wait_for(edited)["verdict"] == "AC" and not is_running(ann, number)
    any_judge.worker()
    assert ann.wait_for(number)["verdict"] == "AC"
