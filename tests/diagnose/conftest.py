"""Talks to the warm interpreter as the judge does, with a Python function as the solution."""

import os
import socket
import struct
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

PACKAGE_FOLDER = Path(__file__).resolve().parents[2] / "judge/diagnose/warm"


class Warm:
    def __init__(self, script):
        self.script = script
        near, far = socket.socketpair()
        start = f"import os; os.dup2({far.fileno()}, 3); import spar_warm.serve as s; s.main()"
        self.process = subprocess.Popen(
            [sys.executable, "-Bc", start, script], cwd=script.parent, pass_fds=[far.fileno()],
            env=os.environ | {"PYTHONPATH": f"{script.parent}:{PACKAGE_FOLDER}"})
        self.channel = near.makefile("rwb")
        far.close()
        near.close()

    def ask(self, *parts):
        self.channel.write(struct.pack("=Q", len(parts)))
        for part in (str(part).encode() for part in parts):
            self.channel.write(struct.pack("=Q", len(part)) + part)
        self.channel.flush()

        def length():
            return struct.unpack("=Q", self.channel.read(8))[0]

        return [self.channel.read(length()).decode() for _ in range(length())]

    def generate(self, seed):
        ending, code, output, errors = self.ask("run", 10, seed, "", seed)
        assert (ending, code) == ("exit", "0"), errors
        return output

    def shrink(self, fails):
        """The smallest failing text, how much was captured, and every text that was tried."""
        seed = next(seed for seed in range(1, 2000) if fails(self.generate(seed)))
        best = self.generate(seed)
        offers = []
        kind, text = self.ask("shrink", 10, seed, best, seed)
        while kind == "offer":
            offers.append(text)
            best = text if fails(text) else best
            kind, text = self.ask("yes" if best is text else "no")
        return best, text, offers


@pytest.fixture
def warm(tmp_path):
    started = []

    def start(source, **modules):
        for name, text in (modules | {"gen": source}).items():
            (tmp_path / f"{name}.py").write_text(textwrap.dedent(text))
        started.append(Warm(tmp_path / "gen.py"))
        return started[-1]

    yield start
    for one in started:
        one.process.kill()
        one.process.wait()
