"""Runs a Python program, and writes what it does to a file.

samples.hpp and line_counts.hpp have the modes and the formats.
"""

from __future__ import annotations

import atexit
import faulthandler
import os
import resource
import signal
import sys
import threading
import time
from types import FrameType

TYPE_CHECKING = False  # The module typing is slow to import.
if TYPE_CHECKING:
    from typing import Any, Callable

PERIOD = 0.004
LOG = os.open("spar_probe.txt", os.O_WRONLY | os.O_CREAT | os.O_APPEND)


def repeat(action: Callable[[], object], period: float) -> None:
    def loop() -> None:
        while True:
            time.sleep(period)
            action()

    threading.Thread(target=loop, daemon=True).start()


def write_stack(_: int, frame: FrameType | None) -> None:
    lines = ["Stack (most recent call first):\n"]
    while frame and len(lines) < 100:
        code = frame.f_code
        lines.append(f'  File "{code.co_filename}", line {frame.f_lineno} in {code.co_name}\n')
        frame = frame.f_back
    os.write(LOG, "".join(lines).encode())


def sample_time() -> None:
    # CPython runs an ordinary handler only after the slow line is over. PyPy's faulthandler does
    # not know the line.
    if sys.implementation.name == "cpython":
        faulthandler.register(signal.SIGPROF, LOG, all_threads=False)
    else:
        signal.signal(signal.SIGPROF, write_stack)
    signal.setitimer(signal.ITIMER_PROF, PERIOD, PERIOD)


def sample_waiting() -> None:
    faulthandler.dump_traceback_later(0.4, file=LOG)


def sample_memory() -> None:
    def write_peak() -> None:
        os.write(LOG, b"memory %x\n" % (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss << 10))

    write_peak()
    repeat(write_peak, PERIOD)
    sample_time()


def count_lines() -> None:
    totals: dict[tuple[str, int], list[float]] = {}
    current = [0.0, 0.0]
    since = 0.0

    def trace(frame: FrameType, event: str, _: object) -> Any:
        nonlocal current, since
        current[1] += time.perf_counter() - since
        line = frame.f_back if event == "return" and frame.f_back else frame
        current = totals.setdefault((line.f_code.co_filename, line.f_lineno), [0, 0.0])
        current[0] += event == "line"
        since = time.perf_counter()
        return trace

    def on_call(frame: FrameType, event: str, _: object) -> Any:
        return trace if frame.f_code.co_filename.startswith(sys.path[0]) else None

    def write_totals() -> None:
        os.write(LOG, "".join(f'{count} {seconds:f} "{file}", line {line}\n'
                              for (file, line), (count, seconds) in totals.copy().items()).encode())

    # A program that is stopped does not reach its exit.
    repeat(write_totals, 0.2)
    atexit.register(write_totals)
    threading.settrace(on_call)

    def start(_: int, frame: FrameType | None) -> None:
        while frame:
            frame.f_trace = on_call(frame, "call", None)
            frame = frame.f_back
        sys.settrace(on_call)

    if delay := float(os.environ["SPAR_DELAY"]):
        signal.signal(signal.SIGPROF, start)
        signal.setitimer(signal.ITIMER_PROF, delay)
    else:
        start(0, None)


def main() -> None:
    del sys.argv[0]
    sys.path[0] = os.path.dirname(sys.argv[0])
    with open(sys.argv[0], "rb") as file:
        program = compile(file.read(), sys.argv[0], "exec", dont_inherit=True)
    modes = {"time": sample_time, "waiting": sample_waiting, "memory": sample_memory,
             "lines": count_lines}
    modes[os.environ["SPAR_PROBE"]]()
    exec(program, {"__name__": "__main__", "__file__": sys.argv[0]})


main()
