"""A generator with fixed arguments, as a function from draws to the text that it prints."""

import collections
import itertools
import random
import time
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Optional

from . import seeding
from .draws import REAL, Draw, Picker, Tape
from .script import OutOfTime, Script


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


class Generator:
    def __init__(self, script: Script, arguments: list[str], seed: int, seconds: float) -> None:
        self.script = script
        self.arguments = arguments
        self.seed = seed
        self.seconds = seconds

    def run(self, picker: Optional[Picker]) -> Optional[Sample]:
        """Nothing if the script fails, as it may on values that chance seldom gives it."""
        seeding.start_from(self.seed)
        tape = Tape(picker)
        with tape.running():
            result = self.script.run(self.arguments, b"", self.seconds)
        succeeded = result.ending == "exit" and result.code == 0
        return Sample(result.output, tape.draws) if succeeded else None

    def record(self) -> Optional[Sample]:
        """What it prints for its seed. A later run that takes far longer counts as failed."""
        start = time.process_time()
        sample = self.run(None)
        self.seconds = 0.25 + 10 * (time.process_time() - start)
        return sample

    def replay(self, draws: Sequence[Draw]) -> Optional[Sample]:
        return self.run(by_site(draws))
