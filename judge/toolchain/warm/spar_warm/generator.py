"""A generator with fixed arguments, as a function from draws to the text that it prints."""

import collections
import contextlib
import itertools
import os
import random
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Optional

from . import seeding
from .draws import REAL, Draw, Picker, Tape
from .script import OutOfTime, Result, Script


class Sample(NamedTuple):
    text: bytes
    draws: list[Draw]


Replay = Callable[[Sequence[Draw]], Optional[Sample]]


def by_site(draws: Sequence[Draw]) -> Picker:
    """Gives each site its own values in turn, so a shorter loop leaves the later ones in step."""
    values = collections.defaultdict(list)
    for draw in draws:
        values[draw.site].append(draw.value)
    # A site that wants more gets a simple value, and then varied ones: it may be drawing until it
    # gets one that it has not had.
    queues: dict[int, Iterator[int]] = {}
    spare = random.Random(0)
    spares_used = itertools.count()

    def pick(site: int, low: int, high: int) -> int:
        if site not in queues:
            queues[site] = iter([*values[site], 0])
        if (value := next(queues[site], None)) is not None:
            return value
        if next(spares_used) > 2 * len(draws) + 200:
            raise OutOfTime
        return int(REAL["randrange"](spare, low, high + 1))

    return pick


def cpu_seconds() -> float:
    """Not from the module `time`, whose clocks seeded_host.c may have replaced."""
    times = os.times()
    return times.user + times.system


class Generator:
    def __init__(self, script: Script, arguments: list[str], seed: int, seconds: float) -> None:
        self.script = script
        self.arguments = arguments
        self.seed = seed
        self.seconds = seconds
        # The file that it writes its text to, if it does not print it.
        self.file: Optional[str] = None

    def call(self, given: bytes, tape: Optional[Tape] = None) -> Result:
        known_modules = len(self.script.kept_modules)
        with tape.running() if tape else contextlib.nullcontext():
            result = self.script.run(self.arguments, given, self.seed, self.seconds)
        # A module such as numpy takes entropy as it is imported, which only one run does.
        has_imported = len(self.script.kept_modules) > known_modules
        if seeding.IS_CONTESTANTS_GENERATOR and has_imported and result.ending != "timeout":
            if tape:
                tape.draws.clear()
            return self.call(given, tape)
        return result

    def trace(self, picker: Optional[Picker]) -> tuple[Optional[Result], list[Draw]]:
        """No result if the script fails, as it may on values that chance seldom gives it."""
        tape = Tape(picker)
        result = self.call(b"%d\n" % self.seed if seeding.IS_CONTESTANTS_GENERATOR else b"", tape)
        return result if result.ending == "exit" and result.code == 0 else None, tape.draws

    def run(self, picker: Optional[Picker]) -> Optional[Sample]:
        result, draws = self.trace(picker)
        if result is None:
            return None
        text = result.output if self.file is None else result.files.get(self.file)
        return None if text is None else Sample(text, draws)

    def record(self, text: bytes) -> Optional[Sample]:
        """How its seed gives `text`, if it does. A later run that takes far longer has failed."""
        start = cpu_seconds()
        result, draws = self.trace(None)
        self.seconds = 0.25 + 10 * (cpu_seconds() - start)
        if result is None or text not in (result.output, *result.files.values()):
            return None
        self.file = next((path for path, content in result.files.items() if content == text), None)
        return Sample(text, draws)

    def replay(self, draws: Sequence[Draw]) -> Optional[Sample]:
        return self.run(by_site(draws))
