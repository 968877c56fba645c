"""Records what a script draws from `random`, and makes it draw chosen values instead.

Each draw is an integer in a range. A script that is given any values in range prints something
that it could have printed by chance, so its output is as valid as it ever is.
"""

import contextlib
import itertools
import random
import sys
from collections.abc import Callable, Iterator, MutableSequence, Sequence
from types import FrameType
from typing import Any, NamedTuple, Optional

from .seeding import SHARED

# random() is a whole number of these parts.
FRACTIONS = 2**53
NAMES = ("random", "getrandbits", "randrange", "randint", "choice", "choices", "shuffle", "sample")
REAL: dict[str, Callable[..., Any]] = {name: getattr(random.Random, name) for name in NAMES}


class Draw(NamedTuple):
    # Stands for the place in the script that drew it.
    site: int
    value: int
    low: int
    high: int

    @property
    def simplest(self) -> int:
        return min(max(0, self.low), self.high)

    @property
    def is_fraction(self) -> bool:
        return self.high == FRACTIONS - 1

    def at(self, value: int) -> "Draw":
        return Draw(self.site, value, self.low, self.high)


# Gives the value for a site, from `low` to `high`.
Picker = Callable[[int, int, int], int]


def calling_site() -> int:
    """Several frames count, since scripts wrap `random` in helpers of their own."""
    places = []
    frame: Optional[FrameType] = sys._getframe(2)
    while frame is not None and frame.f_globals.get("__package__") != __package__:
        places.append((frame.f_code.co_filename, frame.f_code.co_firstlineno, frame.f_lasti))
        frame = frame.f_back if len(places) < 5 else None
    return hash(tuple(places))


def ranks(keys: Sequence[int]) -> list[int]:
    """The permutation that is ordered as `keys` are. It keeps its shape when a key is removed."""
    result = [0] * len(keys)
    for rank, place in enumerate(sorted(range(len(keys)), key=keys.__getitem__)):
        result[place] = rank
    return result


class Tape:
    """The methods of `Random`, in terms of draws. With no picker they act as the real ones."""

    def __init__(self, picker: Optional[Picker] = None) -> None:
        self.picker = picker
        self.draws: list[Draw] = []
        self.site = 0
        self.busy = False

    def take(self, low: int, high: int, count: int, real: Callable[[], list[int]],
             fit: Callable[[list[int]], list[int]] = list) -> list[int]:
        """Draws `count` values. `fit` makes picked ones into a result that `real` could give."""
        if self.picker is None or low > high:
            values = real()
        else:
            values = fit([min(max(self.picker(self.site, low, high), low), high)
                          for _ in range(count)])
        self.draws += [Draw(self.site, value, low, high) for value in values]
        return values

    def random(self, source: Any) -> float:
        [parts] = self.take(0, FRACTIONS - 1, 1, lambda: [int(REAL["random"](source) * FRACTIONS)])
        return parts / FRACTIONS

    def getrandbits(self, source: Any, k: int) -> int:
        return self.take(0, (1 << k) - 1, 1, lambda: [REAL["getrandbits"](source, k)])[0]

    def randrange(self, source: Any, start: Any, stop: Any = None, step: int = 1) -> int:
        def real() -> list[int]:
            return [REAL["randrange"](source, start, *([] if stop is None else [stop, step]))]

        first, end = (0, int(start)) if stop is None else (int(start), int(stop))
        if step == 1:
            return self.take(first, end - 1, 1, real)[0]
        last = -((first - end) // step) - 1
        return first + step * self.take(0, last, 1, lambda: [(real()[0] - first) // step])[0]

    def randint(self, source: Any, a: int, b: int) -> int:
        return self.take(int(a), int(b), 1, lambda: [REAL["randint"](source, a, b)])[0]

    def choice(self, source: Any, seq: Sequence[Any]) -> Any:
        places = range(len(seq))
        return seq[self.take(0, len(seq) - 1, 1, lambda: [REAL["choice"](source, places)])[0]]

    def choices(self, source: Any, population: Sequence[Any], weights: Any = None, *,
                cum_weights: Any = None, k: int = 1) -> list[Any]:
        places = range(len(population))
        totals = cum_weights if weights is None else list(itertools.accumulate(weights))

        def with_weight(picked: list[int]) -> list[int]:
            if totals is None:
                return picked
            possible = [at for at in places if totals[at] > (totals[at - 1] if at else 0)]
            return [at if at in possible else possible[0] for at in picked]

        chosen = self.take(0, len(places) - 1, k,
                           lambda: list(REAL["choices"](source, places, cum_weights=totals, k=k)),
                           with_weight)
        return [population[at] for at in chosen]

    def shuffle(self, source: Any, x: MutableSequence[Any]) -> None:
        def real() -> list[int]:
            places = list(range(len(x)))
            REAL["shuffle"](source, places)
            return places

        items = list(x)
        for place, origin in enumerate(self.take(0, len(x) - 1, len(x), real, ranks)):
            x[place] = items[origin]

    def sample(self, source: Any, population: Any, k: int, *, counts: Any = None) -> list[Any]:
        if counts is not None:
            population = [item for item, count in zip(population, counts) for _ in range(count)]
        items = population if isinstance(population, Sequence) else tuple(population)
        places = range(len(items))

        def distinct(picked: list[int]) -> list[int]:
            if k == len(places):
                return ranks(picked)
            taken: dict[int, None] = {}
            unused = (at for at in places if at not in taken)
            for at in picked:
                taken[next(unused) if at in taken else at] = None
            return list(taken)

        if not 0 <= k <= len(places):
            raise ValueError("Sample larger than population or is negative")
        chosen = self.take(0, len(places) - 1, k, lambda: list(REAL["sample"](source, places, k)),
                           distinct)
        return [items[at] for at in chosen]

    def hook(self, name: str) -> Callable[..., Any]:
        own = getattr(self, name)

        def method(source: Any, *arguments: Any, **options: Any) -> Any:
            # The real methods call each other, and only the outermost call is a draw.
            if self.busy:
                return REAL[name](source, *arguments, **options)
            self.site, self.busy = calling_site(), True
            try:
                return own(source, *arguments, **options)
            finally:
                self.busy = False

        return method

    @contextlib.contextmanager
    def running(self) -> Iterator[None]:
        install({name: self.hook(name) for name in NAMES})
        try:
            yield
        finally:
            install(REAL)


def install(methods: dict[str, Callable[..., Any]]) -> None:
    """The other methods, such as uniform and gauss, are built on these."""
    for name, method in methods.items():
        setattr(random.Random, name, method)
        setattr(random, name, getattr(SHARED, name))
