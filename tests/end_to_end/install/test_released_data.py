"""What a released spar has stored opens whole.

Each archive in released/ was written by the commit that it is named after, and is never changed.
It holds a home folder with a config file, a history, a saved case and a token; a problem from
`spar create`; a judge's database, as a clean stop left it; and a backup of that database.
"""

import socket
import sqlite3
import tarfile
from contextlib import closing
from pathlib import Path

import pytest
from harness import expect
from online_judge import RIGHT, Judge

ARCHIVES = sorted((Path(__file__).parent / "released").glob("*.tar.xz"))


@pytest.fixture(params=ARCHIVES, ids=lambda path: path.name.split(".")[0])
def old(fresh, request):
    with tarfile.open(request.param) as archive:
        archive.extractall(fresh.folder)
    return fresh


def test_the_history_and_the_saved_case(old):
    history = old.json("history")["submissions"]
    assert [(one["id"], one["file"], one["verdict"], one["case"]) for one in history] == [
        (2, "right.py", "AC", None), (1, "wrong.py", "WA", "secret/empty-pattern")]
    assert old.run("history", "--source", 1).stdout == (old.folder / "wrong.py").read_text()
    [saved] = old.json("saved", "find-first")["saved"]
    assert Path(saved["input_file"]).read_text() == "a\n\n"
    report = old.json("test", "find-first", "wrong.py")
    assert (report["cases"][-1]["name"], report["cases"][-1]["verdict"]) == ("saved/1", "WA")


def test_the_config_file(old):
    source = '#include <stdio.h>\nint main(void) { printf("%ld", __STDC_VERSION__); }'
    expect(old.judge("a.c", source, answer="201112"), "AC")


def test_the_created_problem_and_its_digests(old):
    result = old.run("verify", "problems/runs")
    assert result.returncode == 0 and "no digests" not in result.stdout, result.stdout


@pytest.mark.parametrize("database", ["judge.sqlite", "backup.sqlite"])
def test_the_judges_database(old, database):
    with Judge(old, database, "--problems", "problems") as judge:
        guest = judge.serve()
        ann, admin = guest.log_in("ann"), guest.log_in("admin")
        listed = ann.get("submissions")["submissions"]
        assert [(one["id"], one["verdict"]) for one in listed] == [(3, "AC"), (2, "WA"), (1, "WA")]
        assert ann.get("submissions/3")["source"] == RIGHT
        assert admin.get("submissions/1")["report"]["explanation"]["counterexample"]["shrunk"]
        [row] = guest.get("contests/1/scoreboard")["rows"]
        assert (row["name"], row["solved"], row["penalty"]) == ("ann", 1, 41)
        assert ann.judged(RIGHT)["id"] == 4


def test_a_backup_is_restored_and_left_as_it_was(old, database):
    before = (old.folder / "backup.sqlite").read_bytes()
    with Judge(old, database + "-new" * ("://" not in database), "--problems", "problems") as judge:
        assert "3 submissions" in judge.admin("restore", "backup.sqlite")
        assert judge.serve(workers=0).log_in("ann").get("submissions/3")["source"] == RIGHT
    assert (old.folder / "backup.sqlite").read_bytes() == before


def test_the_token(old):
    # A token is kept under its server's address, so this one needs the usual port.
    try:
        socket.create_server(("127.0.0.1", 7727)).close()
    except OSError:
        pytest.skip("the port 7727 is taken")
    with closing(sqlite3.connect(old.folder / "judge.sqlite")) as database, database:
        database.execute("UPDATE tokens SET expires_at = expires_at * 2")
    with Judge(old, "judge.sqlite", "--problems", "problems") as judge:
        url = judge.serve(port=7727).url
        expect(old.json("submit", "runs", old.write("a.py", RIGHT), "--server", url), "AC")
