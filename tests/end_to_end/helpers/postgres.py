"""A throwaway PostgreSQL cluster on loopback."""

import os
import secrets
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from harness import NOBODY, eventually


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Cluster:
    def __init__(self, folder):
        self.folder, self.port, self.password = folder, free_port(), secrets.token_hex(8)
        self.programs = max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent
        self.options = {"cwd": folder}
        (folder / "password").write_text(self.password)
        if os.geteuid() == 0:  # PostgreSQL will not run as root.
            os.chown(folder, NOBODY, NOBODY)
            self.options |= {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        self.run("initdb", "-D", "data", "-U", "spar", "--pwfile=password", "--auth=scram-sha-256",
                 "--encoding=UTF8", "--locale=C", "--no-sync").check_returncode()
        self.start()

    def run(self, program, *arguments):
        return subprocess.run([self.programs / program, *arguments], capture_output=True, text=True,
                              **self.options)

    def start(self):
        with open(self.folder / "log", "a") as log:
            self.process = subprocess.Popen(
                [self.programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-k", "",
                 "-p", str(self.port)], stderr=log, **self.options)
        assert eventually(lambda: self.run("pg_isready", "-d", self.url()).returncode == 0)

    def crash(self):
        """It stops with no checkpoint, and has to recover from its log."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()

    def url(self, name="postgres"):
        return f"postgresql://spar:{self.password}@127.0.0.1:{self.port}/{name}"

    def query(self, url, sql):
        result = self.run("psql", "-XAtq", "-d", url, "-c", sql)
        assert result.returncode == 0, result.stderr
        return [line.split("|") for line in result.stdout.splitlines()]

    def new_database(self):
        name = "judge_" + secrets.token_hex(4)
        self.query(self.url(), f"CREATE DATABASE {name}")
        return self.url(name)


@contextmanager
def running_cluster():
    with tempfile.TemporaryDirectory(prefix="postgres-") as folder:
        cluster = Cluster(Path(folder))
        try:
            yield cluster
        finally:
            cluster.crash()
