"""Stands between a browser and the judge under test, as a network that can fail."""

import re
import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

BAD_GATEWAY = b"HTTP/1.1 502 Bad Gateway\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"


class Passage(socketserver.BaseRequestHandler):
    def handle(self):
        relay, browser = self.server, self.request
        with suppress(OSError), socket.create_connection(relay.target) as judge:
            relay.browsers.append(browser)
            fate = None
            while True:
                source = select.select([browser, judge], [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                if source is browser and re.match(rb"[A-Z]+ /", data):
                    fate = relay.fate_of(data)
                    if relay.holds_events and data.startswith(b"GET /api/v1/events"):
                        continue
                if fate == "cut":
                    return
                if fate == "refused" or (fate == "reply lost" and source is judge):
                    return browser.sendall(BAD_GATEWAY)
                (judge if source is browser else browser).sendall(data)


class Relay(socketserver.ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 64

    def __init__(self, url):
        super().__init__(("127.0.0.1", 0), Passage)
        self.target = "127.0.0.1", urlsplit(url).port
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self.fault, self.browsers, self.requests, self.failed = None, [], [], []
        self.holds_events = False  # If so, a page that is opened hears of no change.

    def __enter__(self):
        threading.Thread(target=self.serve_forever, daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def fate_of(self, request):
        fate, pattern = self.fault or (None, "")
        line = request.split(b"\r\n")[0].decode()
        self.requests.append(line)
        if fate and re.search(pattern, line):
            self.spared -= 1
            if self.spared < 0:
                self.failed.append(line)
                return fate

    @contextmanager
    def failing(self, fate, pattern="", spared=0):
        """Requests whose first line has the pattern are "cut", "refused" with a 502, or have their
        "reply lost", after the first few that are spared. With no pattern, open connections break
        too."""
        self.spared, self.failed, self.fault = spared, [], (fate, pattern)
        for browser in [] if pattern else self.browsers:
            with suppress(OSError):
                browser.shutdown(socket.SHUT_RDWR)
        try:
            yield
        finally:
            self.fault = None
