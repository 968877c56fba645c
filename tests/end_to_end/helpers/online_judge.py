"""Runs an online judge, and talks to it as a program would."""

import http.client
import io
import json
import subprocess
import time
import zipfile
from dataclasses import dataclass, field
from itertools import count
from urllib.parse import urlsplit

from harness import ROOT, eventually

PASSWORD = "open sesame"
# For the problem that `spar create` makes: the longest run of equal letters.
SOLUTIONS = ROOT / "judge/problem/scaffold/solutions"
RIGHT = (SOLUTIONS / "brute.py").read_text()
WRONG = (SOLUTIONS / "wrong/forgets_last_run.py").read_text()


def make_problems(spar, folder, *names):
    """Copies of that problem with short cases, so that they are quick to judge."""
    for name in names:
        assert spar.run("create", folder / name).returncode == 0
        manifest = folder / name / "problem.json"
        manifest.write_text(manifest.read_text().replace("1000000", "1000"))
        (folder / name / "digests.json").unlink()
    return folder


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def utc(seconds_from_now):
    return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(time.time() + seconds_from_now))


@dataclass
class Reply:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


@dataclass
class Client:
    url: str
    headers: dict = field(default_factory=dict)

    def connect(self):
        return http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=60)

    def request(self, method, path, body=None, headers=()):
        """A path that does not start with / lies under /api/v1/."""
        connection = self.connect()
        try:
            connection.request(method, path if path.startswith("/") else "/api/v1/" + path,
                               json.dumps(body) if isinstance(body, dict) else body,
                               self.headers | dict(headers))
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())
        finally:
            connection.close()

    def call(self, method, path, body=None):
        reply = self.request(method, path, body)
        assert reply.status < 300, reply.body
        return reply.json

    def get(self, path):
        return self.call("GET", path)

    def status(self, method, path, body=None, headers=()):
        reply = self.request(method, path, body, headers)
        assert reply.status < 400 or reply.json["error"]
        return reply.status

    def log_in(self, name, password=PASSWORD):
        token = self.call("POST", "tokens", {"name": name, "password": password})["token"]
        return Client(self.url, {"Authorization": f"Bearer {token}"})

    def register(self, name):
        assert self.status("POST", "users", {"name": name, "password": PASSWORD}) == 201
        return self.log_in(name)

    def submit(self, source, problem="runs", language="python"):
        reply = self.request("POST", "submissions",
                             {"problem": problem, "language": language, "source": source})
        assert reply.status == 202, reply.body
        return reply.json["id"]

    def wait_for(self, number, kind="submissions"):
        def finished():
            found = self.get(f"{kind}/{number}")
            return found["status"] == "done" and found["explanation_status"] != "pending" and found
        found = eventually(finished, 180)
        assert found, self.get(f"{kind}/{number}")
        return found

    def judged(self, *arguments, **options):
        return self.wait_for(self.submit(*arguments, **options))

    def run(self, purpose, source, problem="runs", **more):
        body = {"problem": problem, "language": "python", "source": source, "purpose": purpose}
        return self.wait_for(self.call("POST", "runs", body | more)["id"], "runs")["report"]

    def contest(self, problems, start=-60, end=3600, number=None, **more):
        body = {"title": "Cup", "starts_at": utc(start), "ends_at": utc(end), "problems": problems}
        if number:
            return self.call("PUT", f"contests/{number}", body | more)["id"]
        return self.call("POST", "contests", body | more)["id"]

    def end_now(self, contest):
        """Times have whole seconds, so this waits until all that was sent lies before one."""
        time.sleep(1.001 - time.time() % 1)
        self.call("PUT", f"contests/{contest}", {"ends_at": utc(0)})

    def board(self, contest, query=""):
        return self.get(f"contests/{contest}/scoreboard{query}")

    def solved_on(self, contest, query=""):
        return {row["name"]: row["solved"] for row in self.board(contest, query)["rows"]}

    def upload(self, name, files):
        """Returns once its check has passed."""
        reply = self.request("PUT", f"admin/problems/{name}", zipped(files))
        assert reply.status in (200, 202), reply.body
        version = self.checked(name)
        assert version["status"] == "passed", version
        return version

    def checked(self, name):
        """The latest version of an uploaded problem, once it has been checked."""
        def latest():
            version = self.get(f"admin/problems/{name}")["versions"][0]
            return version["status"] != "checking" and version
        return eventually(latest, 180)

    def enrol(self, group, *names, role="student"):
        """Returns a client for each of the new users."""
        rows = "".join(f"{name},{PASSWORD},{group}\n" for name in names)
        self.call("POST", "admin/users", {"csv": "name,password,group\n" + rows})
        for name in names if role != "student" else []:
            self.call("PUT", f"groups/{self.group_id(group)}/members", {"name": name, "role": role})
        return [self.log_in(name) for name in names]

    def group_id(self, name):
        return next(one["id"] for one in self.get("groups")["groups"] if one["name"] == name)


class Judge:
    """The processes that share one database. Leaving the `with` stops them."""

    names = count()

    def __init__(self, spar, database, *flags):
        self.spar, self.database, self.flags, self.processes = spar, database, flags, []
        self.log = spar.folder / f"log-{next(self.names)}"

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.terminate()
        for process in self.processes:
            try:
                process.wait(30)
            finally:
                process.kill()
                process.stdout.close()

    def start(self, command, *flags):
        with open(self.log, "a") as log:
            process = self.spar.start(command, "--json", "--db", self.database, *flags, stderr=log)
        self.processes.append(process)
        first = json.loads(process.stdout.readline())
        assert "error" not in first, first
        return process, first

    def serve(self, *flags, workers=1, port=0):
        self.server, first = self.start("serve", "--port", port, "--workers", workers,
                                        *self.flags, *flags)
        return Client(first["url"])

    def worker(self, *flags):
        return self.start("worker", *(flags or self.flags))[0]

    def admin(self, *arguments, password=PASSWORD):
        with self.spar.start("admin", *arguments, "--db", self.database,
                             stdin=subprocess.PIPE) as process:
            said, complaint = process.communicate(password + "\n")
        assert process.returncode == 0, complaint
        return said

    def new_admin(self, guest, name="admin"):
        self.admin("add", name)
        return guest.log_in(name)
