"""A package that would start a server is unpacked and not installed. apt is a stand-in here."""

import os
import shutil
import subprocess

from harness import ROOT, write

# The real dpkg-deb makes and reads the package.
APT_GET = """#!/bin/sh
echo "$@" >>{folder}/log
case $* in *download*) dpkg-deb --build {folder}/server server_1_all.deb ;; esac
"""
CONTROL = "Package: server\nVersion: 1\nArchitecture: all\nMaintainer: spar\nDescription: none\n"


def test_it_is_unpacked_once_and_never_installed(tmp_path):
    write(tmp_path / "scripts/packages.txt", "web server build/unpacked/usr/sbin/server\n"
                                             "web present env\n")
    shutil.copy(ROOT / "scripts/install-packages", tmp_path / "scripts")
    write(tmp_path / "server/DEBIAN/control", CONTROL).parent.chmod(0o755)
    write(tmp_path / "server/usr/sbin/server", "the program")
    write(tmp_path / "bin/apt-get", APT_GET.format(folder=tmp_path)).chmod(0o755)
    write(tmp_path / "bin/id", "#!/bin/sh\necho 0\n").chmod(0o755)

    for _ in range(2):
        subprocess.run([tmp_path / "scripts/install-packages", "web"], check=True,
                       env={"PATH": f"{tmp_path}/bin:{os.environ['PATH']}"})
    assert (tmp_path / "build/unpacked/usr/sbin/server").read_text() == "the program"
    assert [line for line in (tmp_path / "log").read_text().splitlines() if "server" in line] \
        == ["-qq download server"]
