"""Draws that count something, and how to remove some of what they count.

Nothing is known of the script. A draw is found to be a count by lowering it and seeing which
sites then draw less often, or from a smaller range.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import Optional

from .draws import Draw
from .generator import Replay


class Count:
    def __init__(self, draws: list[Draw], at: int, lowered: list[Draw]) -> None:
        self.draws = draws
        self.at = at
        # How often each site draws for one of the things counted.
        self.per_item = Counter(d.site for d in draws) - Counter(d.site for d in lowered)
        self.end = next((later for later in range(at + 1, len(draws))
                         if draws[later].site == draws[at].site), len(draws))
        self.places: dict[int, list[int]] = defaultdict(list)
        for place in range(at + 1, self.end):
            if draws[place].site in self.per_item:
                self.places[draws[place].site].append(place)
        self.value = draws[at].value
        if draws[at].is_fraction:
            self.value = min((len(places) // self.per_item[site]
                              for site, places in self.places.items()), default=0)
        # Sites whose values name the things counted, as the ends of edges name vertices.
        narrowed = (Counter((d.site, d.high) for d in draws)
                    - Counter((d.site, d.high) for d in lowered))
        self.naming = {site for site, high in narrowed if 0 <= self.value - high <= 2}

    @staticmethod
    def find(draws: list[Draw], at: int, replay: Replay) -> Optional["Count"]:
        draw = draws[at]
        if draw.value <= draw.simplest:
            return None
        # A count such as int(random() * 50) takes more than the least step to change.
        for step in [draw.value >> bits for bits in range(7, -1, -1)] if draw.is_fraction else [1]:
            lowered = replay([*draws[:at], draw.at(draw.value - step), *draws[at + 1:]])
            count = lowered and Count(draws, at, lowered.draws)
            if count and count.value > 0 and (count.per_item or count.naming):
                return count
        return None

    def without(self, items: range) -> Iterator[list[Draw]]:
        """Guesses at the draws that would be left if these things had never been there."""
        kept = self.value - len(items)
        guesses = [self.rows(items), self.stretch(items), self.columns(items), self.pairs(items)]
        for number, removed in enumerate(guesses):
            if removed in guesses[:number] or (number > 0 and not removed):
                continue
            for rename in self.renamings(items, removed):
                yield [draw.at(draw.value * kept // self.value) if place == self.at
                       else rename(draw) if self.at < place < self.end and draw.site in self.naming
                       else draw
                       for place, draw in enumerate(self.draws) if place not in removed]

    def rows(self, items: range) -> set[int]:
        """Each thing has equally many draws at a site. The first may have none, like a root."""
        removed: set[int] = set()
        for site, places in self.places.items():
            each = self.per_item[site]
            missing = each if len(places) == (self.value - 1) * each else 0
            start = max(items.start * each - missing, 0)
            removed.update(places[start:start + len(items) * each])
        return removed

    def columns(self, items: range) -> set[int]:
        """The count is a grid's width."""
        return {place for places in self.places.values() if len(places) % self.value == 0
                for number, place in enumerate(places) if number % self.value in items}

    def pairs(self, items: range) -> set[int]:
        """A site draws once for each pair of things, as for each edge that there might be."""
        return {place for places in self.places.values()
                if 2 * len(places) == self.value * (self.value - 1)
                for place, pair in zip(places, itertools.combinations(range(self.value), 2))
                if pair[0] in items or pair[1] in items}

    def stretch(self, items: range) -> set[int]:
        """Things differ in size, like the cases of a file, but each begins at the same site."""
        for places in self.places.values():
            if len(places) >= self.value:
                last = max(others[-1] for others in self.places.values())
                starts = [*places, last + 1]
                return set(range(starts[items.start], starts[items.stop]))
        return set()

    def renamings(self, items: range, removed: set[int]) -> Iterator[Callable[[Draw], Draw]]:
        """Later things move up. What named a removed one names its parent, or a neighbour."""
        yield lambda draw: draw
        if not self.naming:
            return
        parents = [self.draws[place].value for place in sorted(removed)
                   if self.draws[place].site in self.naming]

        def renamed(draw: Draw) -> Draw:
            number = draw.value - min(draw.low, 1)
            if number >= items.stop:
                return draw.at(draw.value - len(items))
            if number in items:
                return draw.at(min(parents[:1] + [draw.value - number + items.start - 1]))
            return draw

        yield renamed
