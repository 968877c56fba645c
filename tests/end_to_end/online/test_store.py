"""The store's unit tests on PostgreSQL, and moving a judge from one database to another."""

import json
import os
import shutil
import subprocess
import threading

from harness import BUILD
from online_judge import RIGHT, WRONG, Judge


def test_the_store_behaves_alike_on_both(cluster, tmp_path):
    result = subprocess.run(
        [BUILD / "unit_tests", "--gtest_filter=*/postgres:*Moves*",
         f"--gtest_output=json:{tmp_path}/results.json"],
        env=os.environ | {"SPAR_TEST_POSTGRES": cluster.new_database()}, capture_output=True,
        text=True)
    assert result.returncode == 0, result.stdout
    assert json.loads((tmp_path / "results.json").read_text())["tests"] > 20


def test_a_judge_moves_from_sqlite_to_postgres(judge, cluster):
    guest = judge.serve()
    ann = guest.register("ann")
    contest = judge.new_admin(guest).contest(["more"])
    done = [ann.judged(WRONG), ann.judged(RIGHT, "more")]
    board = guest.get(f"contests/{contest}/scoreboard")
    judge.server.terminate()
    assert judge.server.wait() == 0
    ann.url = judge.serve(workers=0).url
    waiting = ann.submit(RIGHT)

    with Judge(judge.spar, cluster.new_database(), *judge.flags) as moved:
        said = moved.admin("restore", judge.database)
        assert said == "Copied 2 users, 1 contest and 3 submissions.\n"
        guest.url = ann.url = moved.serve().url
        assert [ann.get(f"submissions/{one['id']}") for one in done] == done
        assert guest.get(f"contests/{contest}/scoreboard") == board
        assert ann.wait_for(waiting)["verdict"] == "AC"
        assert guest.log_in("ann").submit(RIGHT) == waiting + 1
        assert "already has 2 users" in judge.spar.refusal("admin", "restore", judge.database,
                                                           "--db", moved.database)


def test_a_backup_of_a_busy_judge_is_a_judge(any_judge, spar):
    ann = any_judge.serve().register("ann")
    numbers = [ann.submit(RIGHT) for _ in range(5)]
    busy = threading.Thread(target=lambda: [ann.submit(RIGHT) for _ in range(10)])
    busy.start()
    any_judge.admin("backup", "backups/copy.sqlite")
    busy.join()
    copy = spar.folder / "backups/copy.sqlite"
    assert (list(copy.parent.iterdir()), copy.stat().st_mode & 0o777) == ([copy], 0o600)
    assert "exists" in spar.refusal("admin", "backup", copy, "--db", any_judge.database)

    content = copy.read_bytes()
    assert spar.run("admin", "restore", copy, "--db", "other.sqlite").returncode == 0
    assert copy.read_bytes() == content

    with Judge(spar, copy, *any_judge.flags) as restored:
        ann.url = restored.serve().url
        found = [one["id"] for one in ann.get("submissions")["submissions"]]
        assert set(numbers) <= set(found)
        assert {ann.wait_for(number)["verdict"] for number in found} == {"AC"}


def test_a_bad_database_is_refused_by_name(spar, cluster):
    def complaint(location):
        return spar.json("serve", "--port", 0, "--db", location)["error"]

    assert "there is no database" in spar.refusal("admin", "backup", "a", "--db", "absent.sqlite")
    assert "not a database" in complaint(spar.write("notes.txt", "Some notes.\n" * 100))
    assert "is a folder" in complaint(spar.folder)
    assert "not mysql://" in complaint("mysql://127.0.0.1/judge")
    assert "secret" not in complaint("postgresql://ann:secret@[127.0.0.1/judge")
    assert '"absent" does not exist' in complaint(cluster.url("absent"))


def test_after_a_clean_stop_the_file_alone_holds_everything(judge, spar):
    done = judge.serve().register("ann").judged(RIGHT)
    judge.server.terminate()
    assert judge.server.wait() == 0
    file = shutil.copy(judge.database, spar.folder / "copy.sqlite")
    with Judge(spar, file, *judge.flags) as copy:
        assert copy.serve(workers=0).log_in("ann").get(f"submissions/{done['id']}") == done


def test_a_read_only_postgres_is_unavailable_for_writing(spar, cluster, problems):
    url = cluster.new_database()
    name = url.rsplit("/", 1)[1]

    def set_read_only(value):
        cluster.query(cluster.url(),
                      f"ALTER DATABASE {name} SET default_transaction_read_only = {value}")
        cluster.query(cluster.url(), "SELECT pg_terminate_backend(pid, 9000) FROM pg_stat_activity "
                                     f"WHERE datname = '{name}'")

    with Judge(spar, url, "--problems", problems) as judge:
        ann = judge.serve().register("ann")
        body = {"problem": "runs", "language": "python", "source": RIGHT}
        set_read_only("on")
        assert ann.get("submissions")["submissions"] == []
        assert ann.status("POST", "submissions", body) == 503
        assert ann.status("GET", "/healthz") == 503
        set_read_only("off")
        assert ann.status("GET", "/healthz") == 200
        assert ann.judged(RIGHT)["verdict"] == "AC"
