"""Problems that are uploaded, or written in the browser."""

import io
import socket
import tarfile
from pathlib import Path
from urllib.parse import quote, urlsplit

import pytest
from harness import Spar
from online_judge import Client, Judge, zipped
from packages import FILES, NEW, RIGHT, wrong_on

WRONG_TEST = {name: text for name, text in FILES.items() if "submissions" not in name} | {
    "data/secret/2.ans": "15\n"}
PLAIN = {"statement.md": "Double it.", "samples/1.in": "2\n", "samples/1.ans": "4\n",
         "secret/1.in": "7\n", "secret/1.ans": "14\n"}


def under(folder, files):
    return {f"{folder}/{name}": content for name, content in files.items()}


def publish(admin, name, **more):
    admin.call("PATCH", f"admin/problems/{name}", {"visibility": "published"} | more)


def test_a_problem_from_its_upload_to_its_retirement(admin):
    ann = admin.register("ann")
    check = admin.upload("double", FILES | {"attachments/tool ü.py": "tool", "problem.pdf": "%PDF",
                                            "statement/problem.en.tex": r"In \timelimit{} s."})
    assert check["check"]["case_count"] == 3
    assert [one["verdict"] for one in check["check"]["solutions"]] == ["AC"]
    assert ann.status("GET", "problems/double") == 404

    publish(admin, "double")
    shown = ann.get("problems/double")
    assert (shown["title"], shown["has_references"], shown["version"]) == ("Double", False, 1)
    assert shown["statement"].strip() == "In 2 s."
    assert shown["attachments"] == [{"name": "tool ü.py", "size": 4}]
    assert ann.request("GET", "problems/double/attachment?file=tool%20%C3%BC.py").body == b"tool"
    assert ann.status("GET", "problems/double/attachment?file=..") == 404
    assert ann.request("GET", "problems/double/statement.pdf?inline").body == b"%PDF"
    done = ann.judged(RIGHT, "double")
    assert (done["verdict"], done["problem_version"]) == ("AC", 1)

    comparison = {"problem": "double", "language": "python", "source": "1", "purpose": "comparison"}
    assert ann.status("GET", "problems/double/solutions/python") == 403
    assert ann.status("POST", "runs", comparison) == 403
    publish(admin, "double", shows_solutions=True)
    assert ann.get("problems/double/solutions/python")["source"].strip() == RIGHT

    contest = admin.contest(["double"], start=-600, end=-300, publish=True)
    for visibility, status in [("held", 200), ("hidden", 404), ("retired", 404)]:
        admin.call("PATCH", "admin/problems/double", {"visibility": visibility})
        assert ann.status("GET", "problems/double") == status
    admin.call("DELETE", f"contests/{contest}")
    with pytest.raises(AssertionError, match="retired"):
        admin.contest(["double"])
    assert admin.status("DELETE", "admin/problems/double") == 409
    assert ann.get(f"submissions/{done['id']}")["verdict"] == "AC"


def test_a_second_worker_fetches_it_and_a_backup_holds_it(spar, database, tmp_path):
    elsewhere = Spar(tmp_path / "other home", tmp_path)
    with Judge(spar, database) as first, Judge(elsewhere, database) as second:
        guest = first.serve(workers=0)
        ann, admin = guest.register("ann"), first.new_admin(guest)
        quickly = {"Prefer": "respond-async"}
        assert admin.status("PUT", "admin/problems/double", zipped(WRONG_TEST), quickly) == 202
        contest = admin.contest(["double"])
        number = ann.submit(RIGHT, "double")
        second.worker()
        assert ann.wait_for(number)["verdict"] == "WA"

        # The rejudge waits for the check, and so meets the corrected version.
        assert admin.status("PUT", "admin/problems/double", zipped(FILES), quickly) == 202
        admin.call("POST", "admin/rejudge", {"contest": contest})
        done = ann.wait_for(number)
        assert (done["verdict"], done["rejudged_from"], done["problem_version"]) == ("AC", "WA", 2)
        first.admin("backup", "copy.sqlite")

    with Judge(Spar(tmp_path / "third home", tmp_path), "copy.sqlite") as restored:
        ann.url = admin.url = restored.serve().url
        assert ann.judged(RIGHT, "double")["verdict"] == "AC"
        admin.call("PATCH", "admin/problems/double", {"version": 1})
        assert admin.call("POST", "admin/rejudge", {"outdated": True}) == {"count": 2}
        assert ann.wait_for(number)["verdict"] == "WA"
        assert admin.get("admin/problems/double")["outdated_submissions"] == 0


def test_a_version_that_fails_its_check_is_not_used(admin):
    ann = admin.register("ann")
    for name, changes, cause in [
            ("new", {"data/secret/2.in": "0\n"}, "secret/2 is not a valid input"),
            ("new", {"output_validator/check.py": "raise Exception('oops')"}, "oops"),
            ("new", {"submissions/accepted/other.py": wrong_on(7)}, '"verdict":"WA"')]:
        reply = admin.request("PUT", f"admin/problems/{name}", zipped(FILES | changes))
        assert reply.status in (202, 422) and admin.checked(name)["status"] == "failed"
        assert cause in admin.request("GET", f"admin/problems/{name}").body.decode()
    with pytest.raises(AssertionError, match="has failed its check"):
        admin.contest(["new"])
    admin.call("DELETE", "admin/problems/new")

    admin.upload("double", FILES)
    publish(admin, "double")
    admin.request("PUT", "admin/problems/double", zipped(FILES | {"data/secret/2.ans": "15\n"}))
    assert admin.checked("double")["status"] == "failed"
    assert ann.judged(RIGHT, "double")["verdict"] == "AC"


def test_what_is_no_problem_is_refused_with_the_cause(admin, spar):
    outside = spar.write("private/right.py", RIGHT).parent
    borrowing = ('{"schema": 1, "title": "T", "solutions": {"folder": "%s"}}' % outside)
    for body, cause in [
            (b"", "empty"), (b"not an archive" * 99, "cannot read the archive as a zip or tar"),
            (zipped(FILES)[:-99], "cannot read the archive"),
            (zipped({"notes.txt": ""}), "bad holds no problem"),
            (zipped({"../1.in": "1"}), "leads outside"),
            (zipped(FILES | {"problem.yaml": "nme: x"}), "bad/problem.yaml"),
            (zipped({"problem.xml": "<"}), "Polygon"),
            (zipped({"a/problem.yaml": NEW, "b/problem.yaml": NEW}), "holds 2 problems"),
            (zipped(under("a", PLAIN) | under("b", PLAIN)), "holds 2 problems: a, b"),
            (zipped(under("a", FILES) | under("b", PLAIN)), "holds 2 problems: a, b"),
            (zipped(PLAIN | under("more", PLAIN)), "holds 2 problems: more, its top folder"),
            (zipped({f"week/{one}/samples/1.in": "1" for one in "abc"}), "holds 3 problems"),
            (zipped({"problem.json": borrowing, "samples/1.in": "1"}), "leads outside bad")]:
        reply = admin.request("PUT", "admin/problems/bad", body)
        assert reply.status == 400 and cause in reply.json["error"], reply.body
        assert "--" not in reply.json["error"] and "/cache" not in reply.json["error"]
    for name, status in [("find-all", 409), ("a%20b", 400), (".a", 400), ("a" * 65, 400)]:
        assert admin.status("PUT", f"admin/problems/{name}", zipped(FILES)) == status
    assert {one["origin"] for one in admin.get("admin/problems")["problems"]} == {"kit"}


def test_an_upload_is_refused_before_it_is_sent(admin):
    def first_line(headers, size):
        lines = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
        with socket.create_connection(("127.0.0.1", urlsplit(admin.url).port), 30) as link:
            link.sendall(f"PUT /api/v1/admin/problems/a HTTP/1.1\r\nHost: localhost\r\n{lines}"
                         f"Content-Length: {size}\r\n\r\n".encode())
            return link.makefile().readline()

    limit, asking = admin.get("admin/problems")["largest_upload"], {"Expect": "100-continue"}
    assert " 413 " in first_line(admin.headers, limit + 1)
    assert " 100 " in first_line(admin.headers | asking, limit)
    assert " 401 " in first_line({}, limit)
    assert " 403 " in first_line(admin.register("ann").headers | asking, 1)


@pytest.mark.full
def test_a_large_upload_is_never_whole_in_memory(spar, database):
    def peak_mib(process):
        status = Path(f"/proc/{process.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) / 1024

    archive = zipped(FILES | {"attachments/large": bytes(120 << 20)})
    with Judge(spar, database) as judge:
        admin = judge.new_admin(judge.serve(workers=0))
        worker, before = judge.worker(), peak_mib(judge.server)
        assert admin.status("PUT", "admin/problems/large", archive) in (200, 202)
        assert admin.checked("large")["status"] == "passed"
        assert admin.request("GET", "admin/problems/large/versions/1").body == archive
        assert len(admin.request("GET", "problems/large/attachment?file=large").body) == 120 << 20
        assert peak_mib(judge.server) < before + 60 and peak_mib(worker) < 60


@pytest.mark.full
def test_a_check_has_little_time_for_further_solutions(admin):
    slow = {f"submissions/time_limit_exceeded/{number:02}.py": "import time; time.sleep(9)"
            for number in range(40)}
    solutions = admin.upload("double", FILES | slow)["check"]["solutions"]
    assert solutions[0]["verdict"] == "AC" and "no time" in solutions[-1]["skipped"]


def test_a_tar_of_plain_cases_shows_only_its_samples(admin):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, text in {"statement.md": b"Double it.", "sample1.in": b"2", "sample1.out": b"4",
                           "2.in": b"7\r\n", "2.out": b"14\r\n"}.items():
            entry = tarfile.TarInfo("my task/" + name)
            entry.size = len(text)
            archive.addfile(entry, io.BytesIO(text))
    assert admin.status("PUT", "admin/problems/plain", buffer.getvalue()) in (200, 202)
    assert "not been checked" in admin.checked("plain")["check"]["warnings"][0]
    shown = admin.get("problems/plain")
    assert (shown["statement"], [one["input"] for one in shown["samples"]]) == ("Double it.", ["2"])
    assert admin.judged(wrong_on(7), "plain")["verdict"] == "WA"


def test_a_plain_folder_with_subtasks_a_solution_and_an_old_code_page(admin):
    files = under("task", PLAIN | {
        "solution.py": RIGHT, "checker.cpp": "", "secret/b/1.in": "9\n", "secret/b/1.ans": "18\n",
        "attachments/QQ.py": "first", "attachments/WW.py": "second",
        "hints.md": "Сложи.".encode("cp1251")})
    archive = zipped(files).replace(b"/QQ.py", "/да.py".encode("cp866")).replace(
        b"/WW.py", "/но.py".encode("cp866"))
    assert admin.status("PUT", "admin/problems/plain", archive) in (200, 202)
    check = admin.checked("plain")["check"]
    assert [(one["file"], one["verdict"]) for one in check["solutions"]] == [("solution.py", "AC")]
    unused, texts, names = check["warnings"]
    assert "not used: checker.cpp." in unused and "as UTF-8" in texts and "attachment" in names
    assert [admin.request("GET", "problems/plain/attachment?file=" + quote(one["name"])).body
            for one in admin.get("problems/plain")["attachments"]] == [b"first", b"second"]
    publish(admin, "plain")
    assert Client(admin.url).status("GET", "problems/plain/solutions/python") == 403

    admin.request("PUT", "admin/problems/plain", zipped(PLAIN | {"solution.py": wrong_on(7)}))
    assert admin.checked("plain")["status"] == "failed"


def test_a_written_problem(admin):
    form = {"title": "Yes: “or” no 🙂", "statement": "Is it odd?", "hints": "## Hint\nDivide.",
            "language": "python", "reference": "print(['No', 'Yes'][int(input()) % 2])",
            "subtasks": [40, 60.5],
            "cases": [{"input": "1", "sample": True}, {"input": "2\r\n", "subtask": 1},
                      {"input": "3", "answer": "Yes", "subtask": 2}]}
    for change, cause in [({"reference": ""}, "case 1 has no answer"),
                          ({"subtasks": [1, 2, 3]}, "subtask 3 has no case"),
                          ({"float_tolerance": 1e6}, "Did you mean 1e-6?"),
                          ({"float_tolerance": 1}, "must be below 1"),
                          ({"reference": "1 / 0"}, "ZeroDivisionError"), ({"title": ""}, "title")]:
        reply = admin.request("PUT", "admin/problems/odd/form", form | change)
        assert reply.status == 400 and cause in reply.json["error"], reply.body
    admin.call("PUT", "admin/problems/odd/form", form)
    assert admin.checked("odd")["check"]["warnings"] == []
    assert admin.get("admin/problems/odd/form") == {"schema": 1} | form
    shown = admin.get("problems/odd")
    assert (shown["title"], shown["hint_count"]) == (form["title"], 1)
    assert shown["samples"][0]["answer"] == "Yes\n"
    scores = [admin.judged(source, "odd")["score"]
              for source in ["print('No')", "print('yes')", form["reference"]]]
    assert scores == [40, 0, 100.5]
    # Its files may have been changed by hand, and the form would then undo that.
    archive = admin.request("GET", "admin/problems/odd/versions/1").body
    admin.call("PUT", "admin/problems/odd", archive)
    assert admin.status("GET", "admin/problems/odd/form") == 404
    assert admin.get("admin/problems/odd/form?version=1") == {"schema": 1} | form
    assert admin.status("PUT", "admin/problems/odd/form", form | {"latest_version": 1}) == 409
    admin.call("PUT", "admin/problems/odd/form", form | {"latest_version": 2})
    assert admin.get("admin/problems/odd/form") == {"schema": 1} | form


def test_the_kit_can_be_hidden(admin):
    guest = Client(admin.url)
    admin.call("PUT", "admin/kit", {"hidden": True})
    assert guest.get("problems")["problems"] == admin.get("problems")["problems"] == []
    assert guest.status("GET", "problems/find-all") == 404
    admin.contest(["borders"])
    assert [one["name"] for one in guest.get("problems")["problems"]] == ["borders"]
    admin.call("PUT", "admin/kit", {"hidden": False})
    assert guest.status("GET", "problems/find-all") == 200
