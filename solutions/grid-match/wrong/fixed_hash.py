"""Wrong answer: trusts a hash with two well-known bases and one modulus of 30 bits.

In a single row or column only one base matters, and two words with the same hash are easy to make.
"""

from collections.abc import Sequence

ACROSS = 131
DOWN = 137
MODULUS = 10**9 + 7


def windows(items: Sequence[int], length: int, base: int) -> list[int]:
    """The hash of each run of `length` items."""
    leaving_weight = pow(base, length, MODULUS)
    hashes = []
    value = 0
    for i, item in enumerate(items):
        leaving = items[i - length] if i >= length else 0
        value = (value * base + item - leaving * leaving_weight) % MODULUS
        hashes.append(value)
    return hashes[length - 1:]


def rectangles(grid: list[str], height: int, width: int) -> list[int]:
    """The hash of each rectangle of the given sides."""
    rows = [windows(row.encode(), width, ACROSS) for row in grid]
    return [value for column in zip(*rows) for value in windows(column, height, DOWN)]


def main() -> None:
    grid = [input() for _ in range(int(input()))]
    pattern = [input() for _ in range(int(input()))]
    height, width = len(pattern), len(pattern[0])
    [wanted] = rectangles(pattern, height, width)
    print(rectangles(grid, height, width).count(wanted))  # The mistake.


if __name__ == "__main__":
    main()
