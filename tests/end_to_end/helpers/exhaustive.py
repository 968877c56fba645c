"""Every short input of a kit problem, for tests that need the true minimum."""

import contextlib
import functools
import io
import itertools
import sys
from unittest import mock


@functools.cache
def compiled(script):
    return compile(script.read_text(), str(script), "exec")


def run_python(script, given, *arguments):
    """What a script prints, in this process for speed. None if it fails."""
    stdin = io.TextIOWrapper(io.BytesIO(given.encode()))
    with mock.patch.multiple(sys, argv=[str(script), *arguments], stdin=stdin):
        with contextlib.redirect_stdout(io.StringIO()) as stdout:
            try:
                exec(compiled(script), {"__name__": "__main__"})
            except (SystemExit, Exception):
                return None
    return stdout.getvalue()


def texts(alphabet, longest):
    """Every text of whole lines up to that length, bare and after a count of its lines."""
    for length in range(longest):
        for letters in itertools.product(alphabet + "\n", repeat=length):
            text = "".join(letters) + "\n"
            yield text
            if len(text) + 2 <= longest:
                yield f"{text.count(chr(10))}\n{text}"
