"""Shrinks a failing input by changing the draws that made it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Optional

from .counts import Count
from .draws import FRACTIONS, Draw
from .generator import Replay, Sample

# Up to this many draws, every one of them is worth a try by itself.
FEW = 64


def weight(sample: Sample) -> tuple[int, int, int, list[int]]:
    return (len(sample.text.split()), len(sample.text), len(sample.draws),
            [2 * abs(draw.value - draw.simplest) + (draw.value < 0) for draw in sample.draws])


def halvings(size: int) -> Iterator[int]:
    while size > 1:
        size = (size + 1) // 2
        yield size


class Shrinker:
    def __init__(self, start: Sample, replay: Replay, fails: Callable[[bytes], bool]) -> None:
        self.best = start
        self.replay = replay
        self.fails = fails
        self.passed: set[int] = set()

    def run(self) -> Sample:
        """Removing comes first, since each value that goes is one that needs no lowering."""
        steps = [self.drop_counted, self.drop_spans, self.lower_sites, self.lower_equal_values,
                 self.lower_each, self.merge_items, self.swap_neighbours]
        step = 0
        while step < len(steps):
            before = self.best
            steps[step]()
            step = step + 1 if self.best is before else 0
        return self.best

    def attempt(self, draws: Sequence[Draw]) -> bool:
        sample = self.replay(draws)
        if sample is None or weight(sample) >= weight(self.best):
            return False
        if sample.text != self.best.text:
            if hash(sample.text) in self.passed or not self.fails(sample.text):
                self.passed.add(hash(sample.text))
                return False
        self.best = sample
        return True

    def attempt_values(self, values: dict[int, int]) -> bool:
        return self.attempt([draw.at(values[at]) if at in values else draw
                             for at, draw in enumerate(self.best.draws)])

    def grouped(self, key: Callable[[Draw], int]) -> list[list[int]]:
        groups = defaultdict(list)
        for at, draw in enumerate(self.best.draws):
            groups[key(draw)].append(at)
        return list(groups.values())

    def drop_counted(self) -> None:
        misses: dict[int, int] = defaultdict(int)
        at = 0
        while at < len(self.best.draws):
            draw = self.best.draws[at]
            if misses[draw.site] < 2 and draw.value > draw.simplest:
                if count := Count.find(self.best.draws, at, self.replay):
                    misses[draw.site] -= len(self.best.draws)
                    self.drop_items(count)
                else:
                    misses[draw.site] += 1
            at += 1

    def drop_items(self, first: Count) -> None:
        self.lower([first.at], roughly=True)
        count: Optional[Count] = Count.find(self.best.draws, first.at, self.replay)
        for size in halvings(max(count.value, 2) if count else 0):
            start, misses = 0, 0
            # Where a fault needs sheer size, no part will go, and trying them all takes too long.
            while count and start + size <= count.value and misses < FEW // 2:
                if any(map(self.attempt, count.without(range(start, start + size)))):
                    count = Count.find(self.best.draws, first.at, self.replay)
                else:
                    start, misses = start + size, misses + 1 + count.value // (size * FEW)

    def drop_spans(self) -> None:
        """For loops that end by chance, and for draws that the script rejected."""
        total = len(self.best.draws)
        for size in sorted({*halvings(total), 3}, reverse=True):
            start = 0
            while start + size <= len(self.best.draws) <= size * FEW:
                draws = self.best.draws[:start] + self.best.draws[start + size:]
                sample = self.replay(draws)
                if not (sample and len(sample.draws) <= len(draws) and self.attempt(draws)):
                    start += 1 if total <= FEW else size

    def lower_sites(self) -> None:
        """Makes a site's values simplest, by halves, or else small and in the same order."""
        for group in self.grouped(lambda draw: draw.site):
            draws = self.best.draws
            if len(group) < 2 or group[-1] >= len(draws):
                continue
            order = {value: rank for rank, value in enumerate(sorted({
                draws[at].value for at in group}))}
            self.attempt_values({at: draws[at].simplest + order[draws[at].value] for at in group})
            for size in [len(group), *halvings(len(group))][:5]:
                for start in range(0, len(group), size):
                    self.attempt_values(dict.fromkeys(group[start:start + size], 0))

    def lower_equal_values(self) -> None:
        groups = [group for group in self.grouped(lambda draw: draw.value) if len(group) > 1]
        for group in groups[:FEW]:
            self.lower(group)
            if group[-1] < len(self.best.draws):
                last_site = self.best.draws[group[-1]].site
                self.lower([at for at in group if self.best.draws[at].site == last_site])

    def lower_each(self) -> None:
        for at in range(min(len(self.best.draws), FEW)):
            self.lower([at])

    def merge_items(self) -> None:
        """Drops a thing and raises the others, for faults that need a large sum."""
        draws = self.best.draws
        for at in range(len(draws) if len(draws) <= FEW else 0):
            if count := Count.find(draws, at, self.replay):
                rest = next(count.without(range(1)))
                if self.attempt([draw.at(draw.high) if draw.site in count.per_item else draw
                                 for draw in rest]):
                    return

    def swap_neighbours(self) -> None:
        for group in self.grouped(lambda draw: draw.site):
            for at, later in zip(group[:FEW], group[1:]):
                if later < len(draws := self.best.draws):
                    self.attempt_values({at: draws[later].value, later: draws[at].value})

    def lower(self, group: list[int], roughly: bool = False) -> None:
        """Finds the least value that these equal draws can share: by strides, then by halving."""
        if group[0] >= len(self.best.draws):
            return
        draw = self.best.draws[group[0]]
        sign = 1 if draw.value > draw.simplest else -1

        def fails_at(distance: int) -> bool:
            return self.attempt_values(dict.fromkeys(group, draw.simplest + sign * distance))

        too_near, enough = -1, abs(draw.value - draw.simplest)
        grain = FRACTIONS >> 10 if draw.is_fraction else 1
        stride = 0
        while stride < enough and not fails_at(stride):
            too_near, stride = stride, stride + grain if stride < 3 * grain else 4 * stride
        enough = min(enough, stride)
        # One step down tells that the value is already least, which it often is.
        if roughly or enough - too_near <= grain or not fails_at(enough - grain):
            return
        enough -= grain
        while enough - too_near > grain:
            middle = (too_near + enough) // 2
            too_near, enough = (too_near, middle) if fails_at(middle) else (middle, enough)
