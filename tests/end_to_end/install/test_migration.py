"""A released judge's database is migrated whole, also when the migration is killed halfway.

In the judge of 9a66c7e there is a contest on packages.SCORED. Ann has sent a solution for each
subtask, and has a right one in the queue. Bob has sent one that does not compile, and a right one.
"""

import sqlite3
import time
from contextlib import suppress

import pytest
from harness import eventually
from online_judge import Judge
from packages import RIGHT, SCORED, lay_out
from released_databases import OnPostgres, open_released

COPIES = 10_000
# They have scores to be read, so that the migration takes a while.
ADD_COPIES = f"""
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {COPIES})
    INSERT INTO submissions (user_id, purpose, problem, language, submitted_at, verdict, source,
      input, report)
    SELECT 1, purpose, problem, language, 0, verdict, source, input, report FROM n, submissions
    WHERE id = 1"""


@pytest.fixture
def old(spar, database, request):
    lay_out(spar, SCORED, "scored")
    return open_released("9a66c7e", spar.folder, database, request)


def is_halfway(old):
    if isinstance(old, OnPostgres):
        return old.query("SELECT 1 FROM pg_stat_activity WHERE datname = current_database() "
                         "AND query LIKE 'INSERT INTO results%'")
    # Another holds SQLite's one lock for writing, and still does a moment later.
    for _ in range(2):
        with suppress(sqlite3.OperationalError):
            return bool(old.query("BEGIN IMMEDIATE"))
        time.sleep(0.03)
    return True


def expect_whole(judge):
    guest = judge.serve()
    ann, bob, admin = (guest.log_in(name) for name in ["ann", "bob", "admin"])
    assert not guest.get("site")["registration_open"]
    assert ann.wait_for(5)["verdict"] == "AC" and bob.get("submissions/4")["source"] == RIGHT
    assert [(one["verdict"], one["score"]) for one in ann.get("submissions")["submissions"]] \
        == [("AC", 100), ("WA", 70), ("WA", 30)]
    assert [one["verdict"] for one in admin.get("submissions/1")["report"]["cases"]] \
        == ["AC", "AC", "WA"]
    assert [(row["name"], row["solved"], row["penalty"])
            for row in guest.get("contests/1/scoreboard")["rows"]] \
        == [("Bob", 1, 30), ("ann", 1, 70)]
    assert [row["points"] for row in admin.get("contests/1/gradebook")["rows"]] == [100, 100]


def test_a_killed_migration_changes_nothing_and_is_made_again(old, spar):
    old.query(ADD_COPIES)
    tables = ["users", "tokens", "contests", "submissions", "jobs", "problems", "settings"]
    before = [old.query(f"SELECT * FROM {table} ORDER BY 1") for table in tables]
    with spar.start("worker", "--db", old.location) as worker:
        try:
            assert eventually(lambda: is_halfway(old))
        finally:
            worker.kill()
    assert old.query("SELECT version FROM spar_schema") == [["1"]]
    assert [old.query(f"SELECT * FROM {table} ORDER BY 1") for table in tables] == before

    with Judge(spar, old.location, "--problems", "scored") as judge:
        expect_whole(judge)
    assert old.query("SELECT count(*) FROM results") == [[str(COPIES + 4)]]


def test_it_is_restored_into_a_new_database(old, spar):
    with Judge(spar, "new.sqlite", "--problems", "scored") as judge:
        assert "5 submissions" in judge.admin("restore", old.location)
        expect_whole(judge)
    assert old.query("SELECT version FROM spar_schema") == [["1"]]
