"""Talks to the warm interpreter as the judge does, with a Python function as the solution."""

import os
import socket
import struct
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

PACKAGE_FOLDER = Path(__file__).resolve().parents[2] / "judge/toolchain/warm"


class Warm:
    def __init__(self, script, variables):
        self.script = script
        near, far = socket.socketpair()
        start = f"import os; os.dup2({far.fileno()}, 3); import spar_warm.serve as s; s.main()"
        folders = script.parent, PACKAGE_FOLDER, os.environ.get("PYTHONPATH", "")
        self.process = subprocess.Popen(
            [sys.executable, "-Bc", start, script], cwd=script.parent, pass_fds=[far.fileno()],
            env=os.environ | variables | {"PYTHONPATH": os.pathsep.join(map(str, folders))})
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
        ending, code, output, errors, *files = self.ask("run", 10, seed, f"{seed}\n", seed)
        assert (ending, code) == ("exit", "0"), errors
        return files[1] if files else output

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


@pytest.fixture(scope="session")
def seeded_host(tmp_path_factory):
    """The variables that a contestant's generator runs with."""
    library = tmp_path_factory.mktemp("seeded_host") / "library.so"
    source = PACKAGE_FOLDER / "spar_warm/seeded_host.c"
    subprocess.run(["gcc", "-shared", "-fPIC", "-o", library, source], check=True)
    return {"SPAR_SEED": "0", "LD_PRELOAD": str(library)}


@pytest.fixture
def warm(tmp_path, seeded_host):
    started = []

    def start(source, is_contestants=True, **modules):
        for name, text in (modules | {"gen": source}).items():
            (tmp_path / f"{name}.py").write_text(textwrap.dedent(text))
        started.append(Warm(tmp_path / "gen.py", seeded_host if is_contestants else {}))
        return started[-1]

    yield start
    for one in started:
        one.process.kill()
        one.process.wait()
