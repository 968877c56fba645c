"""Runs a solution under pdb. The solution reads a file, and pdb reads the real standard input.

The arguments are the solution's copy, its author's name for it, and the input's file.
"""

import bdb
import linecache
import os
import pdb
import sys
import tokenize
import traceback
from typing import Any, Optional

COPY, NAME, INPUT = sys.argv[1:]


class Debugger(pdb.Pdb):
    """It knows the solution by its author's name, under which no file can be opened here."""

    def canonic(self, filename: str) -> str:
        return filename if filename == NAME else super().canonic(filename)

    def lookupmodule(self, filename: str) -> Optional[str]:
        return filename if filename == NAME else super().lookupmodule(filename)


def run_once(debugger: Debugger, code: Any) -> None:
    with open(INPUT, "rb") as given:
        os.dup2(given.fileno(), 0)
    sys.stdin = open(0, closefd=False)
    main = sys.modules["__main__"] = type(sys)("__main__")
    main.__file__ = COPY
    try:
        debugger.run(code, vars(main))
    except (pdb.Restart, bdb.BdbQuit, SystemExit):
        raise
    except BaseException as error:
        frames = error.__traceback__
        while frames is not None and frames.tb_frame.f_code is not code:
            frames = frames.tb_next
        traceback.print_exception(type(error), error, frames)
        debugger.reset()
        debugger.interaction(None, frames)


def debug() -> None:
    with tokenize.open(COPY) as source:
        lines = source.readlines()
    # An entry with no time is never checked against the disk.
    linecache.cache[NAME] = (0, None, lines, NAME)
    code = compile("".join(lines), NAME, "exec")
    sys.argv = [NAME]
    sys.path[0] = os.path.dirname(COPY)
    debugger = Debugger(stdin=open(os.dup(0)), stdout=sys.stdout)
    debugger.use_rawinput = False
    while True:
        try:
            return run_once(debugger, code)
        except pdb.Restart:
            print("Starting again.")


debug()
