"""`spar history`, and the database behind it."""

import contextlib
import sqlite3
import subprocess
import time

import pytest
from harness import write_cases

FIRST_VERSION = """
    CREATE TABLE submissions (
      id INTEGER PRIMARY KEY,
      submitted_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
      problem TEXT NOT NULL, language TEXT NOT NULL, file_name TEXT NOT NULL,
      verdict TEXT NOT NULL, time_us INTEGER NOT NULL, memory_kib INTEGER NOT NULL,
      by_own_rules INTEGER NOT NULL, source TEXT NOT NULL);
    CREATE INDEX solutions ON submissions (problem, time_us) WHERE verdict = 'AC' AND by_own_rules;
    INSERT INTO submissions
      VALUES (7, '2026-01-31T09:30:00Z', 'find-all', 'c', 'old.c', 'AC', 1500, 900, 1, 'int x;');
    PRAGMA user_version = 1;
"""


def database(spar):
    (spar.home / "data").mkdir(parents=True, exist_ok=True)
    return contextlib.closing(sqlite3.connect(spar.home / "data/history.sqlite"))


def submitting(spar):
    cases = write_cases(spar.folder / "cases", ("", "ok"))
    return ["submit", cases, spar.write("a.py", "print('ok')")]


def test_it_lists_the_newest_first_and_gives_back_each_source(fresh):
    assert fresh.json("history")["submissions"] == [] and not fresh.home.exists()
    sources = ["print('ok') # '); DROP TABLE submissions; é\x1b[2J", "print('no')\n"]
    for source in sources:
        fresh.judge("a\x1b.py", source.encode())
    rows = fresh.json("history")["submissions"]
    assert [(row["id"], row["verdict"], row["case"]) for row in rows] == [
        (2, "WA", "1"), (1, "AC", None)]
    assert [fresh.run("history", "--source", at).stdout for at in (1, 2)] == sources
    assert fresh.json("history", "--source", 1)["source"] == sources[0]
    assert "a\\x1b.py" in fresh.run("history").stdout

    assert fresh.json("history", "--limit", 1)["submissions"] == rows[:1]
    assert fresh.json("history", "find-all")["submissions"] == []
    (fresh.folder / "cases").rename(fresh.folder / "gone")
    assert fresh.json("history", "cases")["submissions"] == rows
    assert "no submission has the ID 3" in fresh.refusal("history", "--source", 3)


def test_the_first_version_opens_whole(fresh):
    with database(fresh) as connection:
        connection.executescript(FIRST_VERSION)
    old = fresh.json("history", "--source", 7)
    assert (old["source"], old["time_ms"], old["memory_kib"]) == ("int x;", 1.5, 900)
    assert fresh.json("list")["problems"][1]["best_time_ms"] == 1.5
    fresh.environment["TZ"] = "UTC-2"
    assert "2026-01-31 11:30" in fresh.run("history").stdout


def test_a_newer_version_is_refused_untouched(fresh):
    with database(fresh) as connection:
        connection.executescript(FIRST_VERSION + "PRAGMA user_version = 999;")
    before = (fresh.home / "data/history.sqlite").read_bytes()
    refusal = fresh.json("history")
    assert refusal["status"] == 3 and "newer spar" in refusal["error"]
    assert (fresh.home / "data/history.sqlite").read_bytes() == before


@pytest.mark.parametrize("script, earlier", [("", 0), (FIRST_VERSION, 1)], ids=["new", "old"])
def test_commands_at_once_lose_nothing(fresh, script, earlier):
    with database(fresh) as connection:
        connection.executescript(script)
    command = submitting(fresh)
    processes = [fresh.start(*command) for _ in range(8)]
    assert [process.communicate()[1] for process in processes] == [""] * 8
    assert len(fresh.json("history")["submissions"]) == 8 + earlier


def test_a_kill_loses_no_verdict_that_was_shown(fresh):
    command = submitting(fresh)
    fresh.run(*command)
    start = time.monotonic()
    fresh.run(*command)
    length = time.monotonic() - start
    shown = 2
    for step in range(30):
        process = fresh.start(*command)
        time.sleep(length * step / 25)
        process.kill()
        shown += "Accepted" in process.communicate()[0]
    assert shown <= len(fresh.json("history", "--limit", 99)["submissions"]) <= 32
    with database(fresh) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def test_a_write_that_was_cut_short_is_rolled_back(fresh):
    fresh.run(*submitting(fresh))
    writer = """
import os, sqlite3
connection = sqlite3.connect('home/data/history.sqlite')
connection.execute('PRAGMA cache_size = 1')
connection.execute("UPDATE submissions SET source = printf('%.1000000c', 'x')")
os.kill(os.getpid(), 9)
"""
    subprocess.run(["/usr/bin/python3", "-c", writer], cwd=fresh.folder)
    assert (fresh.home / "data/history.sqlite-journal").exists()
    assert fresh.run("history", "--source", 1).stdout == "print('ok')"
