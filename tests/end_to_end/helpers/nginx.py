"""nginx with the manual's configuration, as an ordinary process on loopback."""

import os
import re
import shutil
import socket
import subprocess
from contextlib import contextmanager

import pytest
from harness import ROOT, eventually, write

SEARCH_PATH = f"{ROOT}/build/unpacked/usr/sbin:/usr/sbin:{os.environ['PATH']}"
# What Debian's nginx.conf would put around the manual's block, with every file in the prefix.
FRAME = """
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    scgi_temp_path scgi;
    uwsgi_temp_path uwsgi;
    include site.conf;
}
"""


def manuals_block(changes):
    manual = (ROOT / "docs/guides/deploying.md").read_text()
    [block] = re.findall(r"```nginx\n(.*?)```", manual, re.DOTALL)
    for old, new in changes.items():
        assert old in block
        block = block.replace(old, new)
    return block


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def running_nginx(prefix, host, port, judge_url):
    program = shutil.which("nginx", path=SEARCH_PATH)
    if not program:
        pytest.skip("nginx is not installed")
    write(prefix / "nginx.conf", FRAME)
    write(prefix / "site.conf", manuals_block({
        "listen 443": f"listen 127.0.0.1:{port}", "judge.example.org": host,
        "/etc/ssl/judge/": "", "http://127.0.0.1:7727": judge_url.rstrip("/")}))
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj",
                    f"/CN={host}", "-keyout", "privkey.pem", "-out", "fullchain.pem"],
                   cwd=prefix, check=True, capture_output=True)
    with subprocess.Popen([program, "-p", prefix, "-c", "nginx.conf", "-e", "stderr"]) as process:
        try:
            eventually(lambda: process.poll() is not None or is_listening(port))
            assert process.poll() is None, "nginx has not started"
            yield
        finally:
            process.kill()
