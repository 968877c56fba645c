"""Makes a run depend on its seed alone, also where a script asks the host or the clock for one."""

import datetime
import itertools
import random
import time
from typing import Any

REAL_SEED = random.Random.seed
SHARED: random.Random = getattr(random, "_inst")


def is_the_time(value: object) -> bool:
    """Whether this is a reading of the clock, in seconds or in a thousandth of them or less."""
    if isinstance(value, datetime.datetime):
        return True
    return isinstance(value, (int, float)) and any(
        (time.time() - 60) * unit < value < (time.time() + 60) * unit
        for unit in (1, 10**3, 10**6, 10**9))


def start_from(seed: int) -> None:
    stand_ins = itertools.count(seed << 32)

    def reseed(self: random.Random, a: Any = None, version: int = 2) -> None:
        REAL_SEED(self, next(stand_ins) if a is None or is_the_time(a) else a, version)

    setattr(random.Random, "seed", reseed)
    setattr(random, "seed", SHARED.seed)
    SHARED.seed()
