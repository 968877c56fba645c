"""Answers the judge's requests. A message is a list of byte strings, each after its length.

    run SECONDS SEED INPUT ARGUMENT...     -> ENDING CODE OUTPUT ERRORS, and the PATH and CONTENT of
                                              each file that a contestant's generator wrote
    shrink SECONDS SEED TEXT ARGUMENT...   -> offer TEXT, to which the judge says yes or no, again
                                              and again, and at last: done CAPTURED
    walk SECONDS SEED COUNT ARGUMENT...    -> the next COUNT outputs, shortest first

Several requests may come at once. Their replies then leave together.
"""

import io
import itertools
import linecache
import os
import struct
import sys
from collections.abc import Iterator
from typing import Any, Optional

from .generator import Generator
from .script import Script
from .shrink import Shrinker
from .walk import every_output

JUDGE = 3
LENGTH = struct.Struct("=Q")


class Requests(io.FileIO):
    """Sends the replies before it waits."""

    def __init__(self, replies: io.BufferedWriter) -> None:
        super().__init__(JUDGE, closefd=False)
        self.replies = replies

    def readinto(self, buffer: Any) -> int:
        self.replies.flush()
        return os.readv(JUDGE, [buffer])


class Server:
    def __init__(self, script: Script) -> None:
        self.script = script
        self.replies = open(JUDGE, "wb", closefd=False)
        self.requests = io.BufferedReader(Requests(self.replies))
        self.outputs: Optional[Iterator[bytes]] = None

    def receive(self) -> list[bytes]:
        def length() -> int:
            if not (data := self.requests.read(LENGTH.size)):
                os._exit(0)
            return int(LENGTH.unpack(data)[0])

        return [self.requests.read(length()) for _ in range(length())]

    def send(self, *parts: bytes) -> None:
        self.replies.write(LENGTH.pack(len(parts)))
        for part in parts:
            self.replies.writelines([LENGTH.pack(len(part)), part])

    def serve(self) -> None:
        handlers = {b"run": self.run, b"shrink": self.shrink, b"walk": self.walk}
        while True:
            name, seconds, seed, data, *words = self.receive()
            arguments = list(map(os.fsdecode, words))
            handlers[name](Generator(self.script, arguments, int(seed), float(seconds)), data)

    def run(self, generator: Generator, given: bytes) -> None:
        result = generator.call(given)
        files = [part for path, content in result.files.items()
                 for part in (os.fsencode(path), content)]
        self.send(result.ending.encode(), b"%d" % result.code, result.output,
                  result.errors.encode(errors="backslashreplace"), *files)

    def shrink(self, generator: Generator, text: bytes) -> None:
        def fails(candidate: bytes) -> bool:
            self.send(b"offer", candidate)
            return self.receive() == [b"yes"]

        start = generator.record(text)
        if start is None or not start.draws:
            self.send(b"done", b"none")
            return
        Shrinker(start, generator.replay, fails).run()
        self.send(b"done", b"part" if "numpy.random" in sys.modules else b"all")

    def walk(self, generator: Generator, count: bytes) -> None:
        self.outputs = self.outputs or every_output(generator)
        self.send(*itertools.islice(self.outputs, int(count)))


def main() -> None:
    # From Python 3.13 on, a traceback shows the text given to -c for any code that has no file.
    linecache.clearcache()
    getattr(linecache, "_interactive_cache", {}).clear()
    Server(Script(sys.argv[1])).serve()
