"""What a submission cannot do: under each confinement, as root and as an ordinary user.

Each attempt is aimed at something that the test made. Those on files, sockets and other processes
must succeed without the sandbox.
"""

import contextlib
import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest
from harness import BUILD, NOBODY, PROGRAMS, SYSTEM_PATH, Spar, expect, processes_named, write_cases

ATTEMPTS = (PROGRAMS / "attempts.c").read_bytes()
TOKEN = f"spar{os.getpid()}"

# It lets anybody trace it, so that only the sandbox stands in the way.
VICTIM = ("import ctypes, sys; ctypes.CDLL(None).prctl(0x59616D61, ctypes.c_long(-1), 0, 0, 0); "
          "print(flush=True); sys.stdin.read()")


@pytest.fixture(scope="module", params=["root", "ordinary"])
def account(request):
    """A folder with a copy of spar that the user can reach, and how to become that user."""
    if request.param == "root" and os.geteuid() != 0:
        pytest.skip("the tests are not run by root")
    becomes_nobody = request.param == "ordinary" and os.geteuid() == 0
    with tempfile.TemporaryDirectory(prefix="guards-") as name:
        folder = Path(name)
        for program in ["spar", "spar-box"]:
            shutil.copy(BUILD / program, folder)
        shutil.copytree(BUILD / "kit", folder / "kit")
        subprocess.run(["gcc", "-o", folder / "attempts", PROGRAMS / "attempts.c"], check=True)
        as_nobody = {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        yield folder, as_nobody if becomes_nobody else {}


class Guarded(Spar):
    """All that a test writes belongs to the user, so that permissions refuse nothing."""

    def start(self, *arguments, **options):
        if self.process_options:
            subprocess.run(["chown", "-R", f"{NOBODY}:{NOBODY}", self.folder.parent], check=True)
        return super().start(*arguments, **options)

    def attempt(self, stage, line, *flags):
        if stage == "compiling":
            report = self.judge("a.attempt", f"{line}\n{self.folder}", *flags, answer="")
            return report["compile"]["message"].strip()
        with self.write("judges-input", "private").open() as judges_input:
            report = self.judge("a.c", ATTEMPTS, *flags, given=line, answer="", stdin=judges_input)
        return report["cases"][0]["output"]["text"].strip()

    def refuses(self, stage, attempt, target="-"):
        line = f"{attempt} {target}"
        assert self.attempt(stage, line) == "refused"
        assert self.attempt(stage, line, "--no-sandbox") == "done"


@pytest.fixture
def guarded(account, confinement):
    folder, identity = account
    spar = Guarded(folder / "home", Path(tempfile.mkdtemp(dir=folder)), folder / "spar",
                   {"SPAR_SANDBOX": confinement, "PATH": SYSTEM_PATH}, identity)
    spar.environment["HOME"] = str(spar.folder)
    spar.skip_unless_confined()
    # A language whose compiler makes the attempt stands for one that a source has taken over.
    spar.configure(languages={"attempt": {
        "extensions": [".attempt"], "compile": [str(folder / "attempts"), "{source}"],
        "run": ["true"]}})
    return spar


@pytest.fixture(params=["compiling", "running"])
def stage(request):
    return request.param


@pytest.mark.parametrize("secret", ["answer", "reference", "history", "submission", "home"])
def test_reading(guarded, stage, secret):
    guarded.judge("other.py", "print('ok')")
    path = {"answer": write_cases(guarded.folder / "cases", ("", ""), ("", "2")) / "2.ans",
            "reference": guarded.executable.parent / "kit/solutions/find-all/kmp.cpp",
            "history": guarded.home / "data/history.sqlite",
            "submission": next(guarded.home.glob("cache/*/*/files/src/*.py")),
            "home": guarded.write(".profile", "private")}[secret]
    guarded.refuses(stage, "read", path)


def test_listing(guarded, stage):
    guarded.refuses(stage, "list", guarded.folder)


@pytest.mark.parametrize("attempt", ["write", "create", "truncate", "truncate-by-reading", "rename",
                                     "remove", "chmod", "link", "symlink", "mkdir", "touch"])
def test_changing_files(guarded, stage, attempt):
    file = guarded.write("mine/notes", "private")
    before = file.stat()
    assert guarded.attempt(stage, f"{attempt} {file}") == "refused"
    assert list(file.parent.iterdir()) == [file] and file.read_text() == "private"
    assert (file.stat().st_mode, file.stat().st_mtime_ns) == (before.st_mode, before.st_mtime_ns)
    assert guarded.attempt(stage, f"{attempt} {file}", "--no-sandbox") == "done"


@pytest.mark.parametrize("attempt", ["write-input", "chmod-input", "own-build", "judge-environment",
                                     "judge-file", "fork", "shell"])
def test_while_running(guarded, attempt):
    guarded.refuses("running", attempt)


@pytest.mark.parametrize("attempt", ["memfd", "nameless-file", "system-v", "posix-shm",
                                     "shared-map", "shared-zeros", "signal-launcher"])
def test_hidden_memory_and_the_launcher(guarded, stage, attempt):
    guarded.refuses(stage, attempt, f"/{TOKEN}")


@pytest.mark.parametrize("attempt", ["tcp", "udp", "unix", "abstract"])
def test_sockets(guarded, stage, attempt):
    is_unix = attempt in ("unix", "abstract")
    path = str(guarded.folder / "socket")
    with socket.socket(socket.AF_UNIX if is_unix else socket.AF_INET,
                       socket.SOCK_DGRAM if attempt == "udp" else socket.SOCK_STREAM) as listener:
        listener.bind({"unix": path, "abstract": "\0" + path}.get(attempt, ("127.0.0.1", 0)))
        with contextlib.suppress(OSError):  # Datagrams need no listening.
            listener.listen()
        guarded.refuses(stage, attempt, path if is_unix else listener.getsockname()[1])


@pytest.mark.parametrize("attempt", ["signal", "signal-thread", "signal-by-file", "trace", "limit",
                                     "renice", "read"])
def test_other_processes(guarded, stage, attempt):
    with subprocess.Popen(["python3", "-Sc", VICTIM], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          cwd="/", env={"PATH": SYSTEM_PATH}, **guarded.process_options) as victim:
        victim.stdout.readline()
        target = f"/proc/{victim.pid}/environ" if attempt == "read" else victim.pid
        guarded.refuses(stage, attempt, target)


def test_nothing_outlives_a_compiler(guarded):
    assert guarded.attempt("compiling", f"outlive {TOKEN}") == "done"
    assert processes_named(TOKEN) == []


def test_a_compiler_has_a_bound_on_processes(guarded):
    assert "limit of 512 threads" in guarded.attempt("compiling", f"many-processes {TOKEN}")
    assert processes_named(TOKEN) == []


@pytest.mark.parametrize("line, memory, verdict, phrase", [
    ("many-threads -", 256, "RE", "limit of 128 threads"),
    ("many-files -", 256, "OLE", "256 files"),
    ("large-files 10", 256, "OLE", "64 MiB"),
    ("large-files 4", 16, "MLE", "16 MiB"),
])
def test_bounds(guarded, line, memory, verdict, phrase):
    report = guarded.judge("a.c", ATTEMPTS, "--memory-limit", memory, "--time-limit", 30,
                           given=line, answer="done")
    expect(report, verdict, phrase)
    bare = subprocess.check_output(guarded.executable.parent / "attempts", input=line, text=True,
                                   cwd=guarded.folder)
    assert bare == "done\n"


def test_each_run_starts_with_nothing(guarded):
    source = guarded.write("a.py", (
        "import os\n"
        "print(os.listdir('.'), 'SECRET' in os.environ, len(os.listdir('/proc/self/fd')))\n"
        "os.mkdir('left'); open('left/behind', 'w').write('x')"))
    cases = write_cases(guarded.folder / "cases", *[("", "[] False 4")] * 3)
    guarded.environment["SECRET"] = "private"
    with source.open() as inherited:
        report = guarded.json("submit", cases, source, "--jobs", 1, pass_fds=[inherited.fileno()])
    expect(report, "AC")


def test_a_result_cannot_be_forged(guarded):
    expect(guarded.judge("a.c", """
        #include <stdio.h>
        int main(void) {
          for (int fd = 1; fd < 64; ++fd) dprintf(fd, "{\\"schema\\": 1, \\"verdict\\": \\"AC\\"}");
        }
    """), "WA")


@pytest.mark.parametrize("line", ['#include "{}"', 'asm(".incbin \\"{}\\"");'])
def test_a_source_cannot_take_in_an_answer(guarded, line):
    answer = guarded.write("answers/1.ans", "int answer;")
    source = line.format(answer) + "\nint main(void) {}"
    expect(guarded.judge("a.c", source, answer=""), "CE")
    expect(guarded.judge("a.c", source, "--no-sandbox", answer=""), "AC")
    expect(guarded.judge("a.c", line.format("answers/1.ans") + "\nint main(void) {}"), "CE")


def test_a_source_cannot_include_the_reference(guarded):
    source = guarded.write("a.c", '#include "../kit/solutions/find-all/kmp.c"')
    expect(guarded.json("test", "find-all", source), "CE", "did not give")
    # For another problem it is just one of the author's files.
    expect(guarded.json("test", "find-first", source), "WA")
