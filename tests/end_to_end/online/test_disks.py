"""The cache is deleted and disks fill up under a running judge, and no verdict suffers."""

import os
import shutil
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from browser import open_browser
from harness import eventually
from online_judge import Judge, zipped
from packages import FILES, RIGHT

SLOW = "import time; time.sleep(0.7)\n" + RIGHT
WRITTEN = {"title": "Written", "statement": "Double it.", "language": "python", "reference": RIGHT,
           "cases": [{"input": "2", "sample": True}, {"input": "7"}]}


def has_begun(client, number):
    progress = client.get(f"submissions/{number}")["progress"]
    return progress and progress["case_count"]


def delete(folder):
    """A program that is running may add a file meanwhile."""
    shutil.rmtree(folder, ignore_errors=True)


def test_the_cache_can_be_deleted_at_any_time(fresh):
    fresh.write("zips/zipped.zip", zipped(FILES))
    cache = fresh.home / "cache"
    with Judge(fresh, "judge.sqlite", "--problems", "zips") as judge:
        admin = judge.new_admin(judge.serve())
        admin.upload("double", FILES | {"statement/problem.en.md": "Double it."})
        admin.call("PUT", "admin/problems/written/form", WRITTEN)
        for _ in range(2):
            for name in "double", "written", "zipped":
                assert admin.judged(RIGHT, name)["verdict"] == "AC"
                assert eventually(lambda: admin.status("GET", f"problems/{name}") == 200)
                assert admin.get(f"problems/{name}")["samples"][0]["answer"] == "4\n"
            delete(cache)
            assert admin.get("problems/double")["statement"] == "Double it."
            assert admin.get("admin/problems/written/form")["title"] == "Written"
        admin.upload("other", FILES)

        number = admin.submit(SLOW, "double")
        assert eventually(lambda: has_begun(admin, number))
        # The next case would find no program, and Python would call that an error of the source.
        [build] = [file for file in cache.glob("entries-*/**/*.py") if SLOW in file.read_text()]
        delete(build.parent)
        assert admin.wait_for(number)["verdict"] == "AC"

        number = admin.submit(SLOW, "zipped")
        assert eventually(lambda: has_begun(admin, number))
        delete(cache)
        assert admin.wait_for(number)["verdict"] == "AC"


def serve_with_disk(judge, folder, size):
    """Starts it with a small disk at `folder`, which exists only in the server's own namespace.

    Returns a guest, and the way to that disk from here.
    """
    spar = judge.spar
    spar.environment["SPAR_SANDBOX"] = "namespaces"
    spar.skip_unless_confined()
    folder.mkdir(parents=True, exist_ok=True)
    spar.wrapper = ["unshare", "--map-root-user", "--mount", "sh", "-c",
                    f'cd "{folder}" && mount -t tmpfs -o size={size} none "{folder}" && '
                    f'find . -maxdepth 1 -type f -exec cp {{}} "{folder}" ";" && '
                    'cd "$OLDPWD" && exec "$0" "$@"']
    guest = judge.serve()
    return guest, Path(f"/proc/{judge.server.pid}/root{folder}")


@contextmanager
def filled(disk):
    with open(disk / "filler", "wb", buffering=0) as filler, suppress(OSError):
        while True:
            filler.write(bytes(1 << 20))
    yield
    (disk / "filler").unlink()


def obstacles(admin):
    return " ".join(admin.get("admin/queue")["obstacles"])


def test_jobs_wait_while_the_cache_has_no_room(fresh):
    with Judge(fresh, "judge.sqlite") as judge:
        judge.admin("add", "admin")
        guest, disk = serve_with_disk(judge, fresh.home / "cache", "120m")
        admin = guest.log_in("admin")
        admin.upload("double", FILES)
        admin.get("problems/double")
        under_way = admin.submit(SLOW, "double")
        assert eventually(lambda: has_begun(admin, under_way))
        with filled(disk), open_browser(admin.url) as browser:
            later = admin.submit(RIGHT, "double")
            browser.switch_to("admin")
            browser.visit("/admin")
            assert "is full" in browser.find(".notice.bad", "Jobs wait").text
            browser.look("full-disk")
            assert {admin.get(f"submissions/{one}")["status"] for one in (under_way, later)} == {
                "queued"}
            assert admin.get("problems/double")["samples"][0]["answer"] == "4\n"
            assert admin.status("PUT", "admin/problems/more", zipped(FILES)) == 503
        assert [admin.wait_for(one)["verdict"] for one in (under_way, later)] == ["AC", "AC"]
        assert eventually(lambda: obstacles(admin) == "")


def test_a_database_with_no_room_is_unavailable_until_it_has_some(fresh):
    with Judge(fresh, str(fresh.folder / "disk/judge.sqlite")) as judge:
        judge.admin("add", "admin")
        guest, disk = serve_with_disk(judge, fresh.folder / "disk", "16m")
        admin = guest.log_in("admin")
        admin.upload("double", FILES)
        numbers = [admin.submit(SLOW, "double")]
        with filled(disk):
            source = f"# {os.urandom(100_000).hex()}\n{RIGHT}"
            reply = admin.request("POST", "submissions",
                                  {"problem": "double", "language": "python", "source": source})
            assert (reply.status, reply.headers["Retry-After"]) == (503, "2")
            assert admin.status("GET", "/healthz") == 503
            assert "the disk that holds the database is full" in obstacles(admin)
        assert admin.status("GET", "/healthz") == 200
        numbers.append(admin.submit(source, "double"))
        assert [admin.wait_for(one)["verdict"] for one in numbers] == ["AC", "AC"]


@pytest.fixture
def marks(fresh):
    """Gives the names of the attachments that the cache holds."""
    return lambda: sorted(name for _, _, names in os.walk(fresh.home / "cache")
                          for name in names if name.startswith("mark"))


@pytest.mark.full
def test_the_cache_keeps_to_its_size_and_to_the_versions_in_use(fresh, marks):
    fresh.configure(cache_mib=8)
    with Judge(fresh, "judge.sqlite") as judge:
        admin = judge.new_admin(judge.serve())

        def add(name, mark, size=0):
            admin.upload(name, FILES | {f"attachments/{mark}": bytes(size)})
            assert admin.get(f"problems/{name}")["attachments"][0]["name"] == mark
            assert admin.run("samples", RIGHT, name)["verdict"] == "AC"

        add("double", "mark-old")
        add("double", "mark-new")
        assert eventually(lambda: marks() == ["mark-new"])
        admin.call("DELETE", "admin/problems/double")
        assert eventually(lambda: marks() == [])
        for number in range(5):
            add(f"large-{number}", f"mark-{number}", 3 << 20)
        assert eventually(lambda: len(marks()) <= 2)
        assert admin.judged(RIGHT, "large-0")["verdict"] == "AC"
