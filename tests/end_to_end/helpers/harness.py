"""Runs the built spar as a user would."""

import json
import os
import subprocess
import textwrap
import time
from dataclasses import dataclass, field
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("SPAR_BUILD", ROOT / "build"))
PROGRAMS = Path(__file__).parent / "programs"
NOBODY = 65534
SYSTEM_PATH = "/usr/local/bin:/usr/bin:/bin"

# These do not ask spar, so that a broken confinement fails its tests rather than skipping them.
HOST_PROBES = {
    "namespaces": ["unshare", "--map-root-user", "--pid", "--fork", "--mount-proc", "true"],
    "landlock": ["python3", "-Sc", "import ctypes, sys; "
                 "sys.exit(ctypes.CDLL(None).syscall(444, None, 0, 1) < 1)"],
}


def quick_for(chosen, values, by_hand=()):
    """The values as parameters, of which only those in `chosen` run without --full.

    Those in `by_hand` run only under plain pytest, since CI has no time for them.
    """
    def marks_of(value):
        if value in chosen:
            return ()
        return pytest.mark.by_hand if value in by_hand else pytest.mark.full

    return [pytest.param(value, marks=marks_of(value)) for value in values]


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def code(text):
    return textwrap.dedent(text).lstrip("\n")


def write_cases(folder, *cases):
    """Each case is an input and its answer. They are named 1, 2 and so on."""
    for number, (given, answer) in enumerate(cases, 1):
        write(folder / f"{number}.in", given)
        write(folder / f"{number}.ans", answer)
    return folder


def processes_named(name):
    found = []
    for status in Path("/proc").glob("[0-9]*/status"):
        try:
            text = status.read_text()
        except OSError:
            continue
        if text.startswith(f"Name:\t{name}\n") and "State:\tZ" not in text:
            found.append(int(status.parent.name))
    return found


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()) and time.monotonic() < deadline:
        time.sleep(0.02)
    return result


@dataclass
class Spar:
    home: Path
    folder: Path
    executable: Path = BUILD / "spar"
    environment: dict = field(default_factory=dict)
    process_options: dict = field(default_factory=dict)
    wrapper: list = field(default_factory=list)

    def start(self, *arguments, **options):
        environment = os.environ | {"SPAR_HOME": str(self.home)} | self.environment
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE,
                   "stderr": subprocess.PIPE}
        return subprocess.Popen(
            [*self.wrapper, self.executable, *map(str, arguments)], cwd=self.folder,
            env={name: value for name, value in environment.items() if value is not None},
            encoding="utf-8", **(streams | self.process_options | options))

    def run(self, *arguments, **options):
        with self.start(*arguments, **options) as process:
            try:
                stdout, stderr = process.communicate(timeout=900)
            finally:
                process.kill()
        return subprocess.CompletedProcess(arguments, process.returncode, stdout, stderr)

    def json(self, *arguments, **options):
        """The document that the command prints, with its exit status and stderr added."""
        result = self.run(*arguments, "--json", **options)
        document = json.loads(result.stdout)
        assert document["schema"] == 1
        return document | {"status": result.returncode, "stderr": result.stderr}

    def refusal(self, *arguments):
        """The message for bad input, which must be the same with and without --json."""
        plain = self.run(*arguments)
        assert (plain.returncode, plain.stdout) == (2, ""), plain.stderr
        document = self.json(*arguments)
        assert document["status"] == 2
        assert plain.stderr == f"spar: {document['error']}\n"
        return document["error"]

    def skip_unless_confined(self):
        """Skips the test if the host itself lacks the confinement that SPAR_SANDBOX names."""
        confinement = self.environment["SPAR_SANDBOX"]
        probe = subprocess.run(HOST_PROBES[confinement], capture_output=True, cwd="/",
                               env={"PATH": SYSTEM_PATH}, **self.process_options)
        if probe.returncode != 0:
            pytest.skip(f"this host does not offer {confinement}")

    def write(self, name, content):
        return write(self.folder / name, content)

    def configure(self, **settings):
        write(self.home / "config.json", json.dumps({"schema": 1} | settings))

    def judge(self, name, source, *flags, given="", answer="ok\n", **options):
        """The report on one source, on a folder with one case."""
        cases = write_cases(self.folder / "cases", (given, answer))
        source = self.write(name, source if isinstance(source, bytes) else code(source))
        report = self.json("submit", cases, source, "--no-explain", *flags, **options)
        expected_status = {"AC": 0, "JE": 3}.get(report.get("verdict"), 1)
        assert report["status"] == expected_status, report
        return report


def expect(report, verdict, *phrases):
    """Asserts the verdict, and that its explanation holds each phrase."""
    assert report["verdict"] == verdict, report
    failures = [case["message"] for case in report["cases"] if case["verdict"] != "AC"]
    message = failures[0] if failures else report.get("error", report["compile"]["message"])
    for phrase in phrases:
        assert phrase in message, message
