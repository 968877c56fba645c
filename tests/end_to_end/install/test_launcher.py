"""The launcher and the installation of packages, with stand-ins for apt, sudo and the build."""

import json
import os
import shutil
import subprocess
import time

import pytest
from harness import ROOT, write

SOURCES = ["CMakeLists.txt", "judge/a.cpp", "packaging/a.cmake", "solutions/kmp.hpp",
           "solutions/kmp/vector.hpp"]


def script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)


@pytest.fixture
def checkout(tmp_path):
    root = tmp_path / "a checkout"
    for name in SOURCES:
        write(root / name, "")
    shutil.copy(ROOT / "spar", root)
    script(root / "built", 'printf "[%s]" "$@"; exit 7')
    script(root / "scripts/build", """
        echo building
        mkdir -p "$1" && cp "$1/../built" "$1/spar" && cp "$1/spar" "$1/spar-box"
        touch "$1/stamp"
    """)
    return root


def launch(launcher, *arguments):
    result = subprocess.run([launcher, *arguments], capture_output=True, text=True, cwd="/")
    return result.returncode, result.stdout, result.stderr


@pytest.mark.parametrize("source", SOURCES)
def test_it_builds_only_when_a_source_is_newer(checkout, source):
    assert launch(checkout / "spar", "a b", "") == (7, "[a b][]", "building\n")
    assert launch(checkout / "spar", "c") == (7, "[c]", "")
    os.utime(checkout / source, (time.time() + 60,) * 2)
    assert launch(checkout / "spar", "c") == (7, "[c]", "building\n")


def test_it_works_through_a_link(checkout, tmp_path):
    (tmp_path / "link").symlink_to(checkout / "spar")
    assert launch(tmp_path / "link", "a")[:2] == (7, "[a]")


def test_a_failed_build_is_the_judges_fault(checkout):
    script(checkout / "scripts/build", "echo broken; exit 1")
    status, stdout, stderr = launch(checkout / "spar", "list", "--json")
    assert (status, stderr) == (3, "broken\n")
    assert "could not be built" in json.loads(stdout)["error"]


@pytest.mark.parametrize("user, tools, status, phrase", [
    (0, ["apt-get"], 0, "installing: absent-tool absent-dev\n"),
    (1000, ["apt-get", "sudo"], 0, "installing through sudo: absent-tool absent-dev\n"),
    (1000, ["apt-get"], 1, "ask root to run apt-get install: absent-tool absent-dev\n"),
    (0, [], 0, "Debian packages: absent-tool absent-dev\n"),
])
def test_missing_packages(tmp_path, user, tools, status, phrase):
    shutil.copy(ROOT / "scripts/install-packages", tmp_path)
    write(tmp_path / "packages.txt", "build present env\nbuild absent-tool no-such-tool\n"
                                     "build absent-dev no/such.h\nlint other no-such-tool\n")
    log = write(tmp_path / "log", "")
    script(tmp_path / "bin/id", f"echo {user}")
    for tool in tools:
        script(tmp_path / "bin" / tool,
               f'echo sudo >>{log}; exec "$@"' if tool == "sudo" else f'echo "$@" >>{log}')
    for tool in ["dirname", "env"]:
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))

    result = subprocess.run([tmp_path / "install-packages", "build"], capture_output=True,
                            text=True, env={"PATH": str(tmp_path / "bin")})
    assert (result.returncode, result.stdout) == (status, "")
    assert result.stderr.endswith(phrase)
    assert log.read_text().endswith("recommends absent-tool absent-dev\n") == (
        "installing" in phrase)
    assert ("sudo" in log.read_text()) == ("sudo" in tools)
