"""Everything that a generator can print, shortest first."""

import heapq
from collections.abc import Iterator

from .draws import Draw
from .generator import Generator


def every_output(generator: Generator) -> Iterator[bytes]:
    """The order holds if raising a draw never shortens the text, as with lengths and letters.

    A list of draws is reached in one way only: by raising the last draw that is above its least
    value, with all after it at their least.
    """
    waiting: list[tuple[int, list[int], bytes, list[Draw]]] = []

    def visit(start: list[int]) -> None:
        values = iter(start)
        if sample := generator.run(lambda site, low, high: next(values, low)):
            heapq.heappush(waiting, (len(sample.text), start, sample.text, sample.draws))

    visit([])
    seen = set()
    while waiting:
        _, start, text, draws = heapq.heappop(waiting)
        if text not in seen:
            seen.add(text)
            yield text
        for at in range(max(len(start) - 1, 0), len(draws)):
            if draws[at].value < draws[at].high:
                visit([draw.value for draw in draws[:at]] + [draws[at].value + 1])
