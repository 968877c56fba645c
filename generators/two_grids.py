"""Inputs of a grid of up to `size` lowercase letters and a pattern, each a count and its rows.

A pattern has at most `max_pattern_cells` letters. Most families give it a quarter of the grid's.

Options that several families share:
    shape       the grid's: square, tall or wide (NARROW cells across), column or row (one across)
    flaw        where one letter of the pattern is changed: "none", or one of strings.PLACES
"""

import math
import random
from collections.abc import Callable

import options
import strings
import text_and_pattern

Grid = list[str]
Search = tuple[Grid, Grid]
Sides = tuple[int, int]  # The height and the width.

NARROW = 40


def sides(cells: int, shape: str) -> Sides:
    """The largest rectangle of this shape that has at most `cells` cells."""
    root = math.isqrt(cells)
    narrow = min(NARROW, root)
    short = {"square": root, "tall": narrow, "wide": narrow, "column": 1, "row": 1}[shape]
    return (cells // short, short) if shape in ("tall", "column") else (short, cells // short)


def both_sides(size: int, max_pattern_cells: int, shape: str) -> tuple[Sides, Sides]:
    """The sides of a grid, and of a pattern that has a quarter of its cells and fits in it."""
    height, width = sides(size, shape)
    cells = max(1, min(size // 4, max_pattern_cells))
    if height <= width:
        pattern_height = min((height + 1) // 2, cells)
        return (height, width), (pattern_height, min(cells // pattern_height, width))
    pattern_width = min((width + 1) // 2, cells)
    return (height, width), (min(cells // pattern_width, height), pattern_width)


def folded(word: str, width: int) -> Grid:
    return [word[start:start + width] for start in range(0, len(word), width)]


def flawed(grid: Grid, place: str) -> Grid:
    return folded(strings.flawed("".join(grid), place), len(grid[0]))


def random_grid(height: int, width: int, alphabet: str) -> Grid:
    return folded(strings.random_word(height * width, alphabet), width)


def cut(grid: Grid, top: int, left: int, height: int, width: int) -> Grid:
    return [row[left:left + width] for row in grid[top:top + height]]


def in_line(text: str, pattern: str, shape: str) -> Search:
    """Both words as one "column" or one "row"."""
    return (list(text), list(pattern)) if shape == "column" else ([text], [pattern])


def any_grid(cells: int, alphabet: str) -> Grid:
    height = random.randint(1, cells)
    return random_grid(height, random.randint(1, cells // height), alphabet)


def any_input(size: int, max_pattern_cells: int, alphabet: str = strings.LOWERCASE) -> Search:
    """Every valid input up to `size` can come out."""
    return any_grid(size, alphabet), any_grid(min(size, max_pattern_cells), alphabet)


def few_letters(size: int, max_pattern_cells: int) -> Search:
    """A grid over a few letters, and a small piece of it that at times has a flaw."""
    height, width = sides(size, random.choice(["square", "tall", "wide", "column", "row"]))
    grid = random_grid(height, width, strings.few_of(strings.LOWERCASE))
    rows = random.randint(1, min(height, 5, max_pattern_cells))
    columns = random.randint(1, min(width, 5, max_pattern_cells // rows))
    top, left = random.randint(0, height - rows), random.randint(0, width - columns)
    return grid, flawed(cut(grid, top, left, rows, columns), random.choice(["none", "last"]))


def random_letters(size: int, max_pattern_cells: int, shape: str = "square",
                   alphabet: str = strings.LOWERCASE) -> Search:
    """The pattern is the grid's bottom right corner. Its rows differ, so their trie is large."""
    (height, width), (rows, columns) = both_sides(size, max_pattern_cells, shape)
    grid = random_grid(height, width, alphabet)
    return grid, cut(grid, height - rows, width - columns, rows, columns)


def small_pattern(size: int, rows: int = 3, columns: int = 3, shape: str = "square") -> Search:
    """Many matches, and more near misses, in a random grid of two letters."""
    grid = random_grid(*sides(size, shape), "ab")
    return grid, cut(grid, 0, 0, rows, columns)


def product_of(word: Callable[[int], str]) -> Callable[..., Search]:
    """The family whose first row and first column are both `word`, a word over a and b.

    Each other row is the first or its complement. The pattern is the top left corner.
    """

    def family(size: int, max_pattern_cells: int, shape: str = "square",
               flaw: str = "none") -> Search:
        (height, width), (rows, columns) = both_sides(size, max_pattern_cells, shape)
        row_for = {"a": word(width), "b": strings.complement(word(width))}
        grid = [row_for[letter] for letter in word(height)]
        return grid, flawed(cut(grid, 0, 0, rows, columns), flaw)

    return family


def splices(size: int, shape: str = "column", pattern_length: int = 15) -> Search:
    """Each prefix of the pattern joined to each suffix, in one "column" or one "row"."""
    pattern = strings.nested_borders(min(pattern_length, size), "abc")
    cuts = range(1, len(pattern) + 1)
    text = "".join(pattern[:end] + pattern[start:] + "z" for end in cuts for start in cuts)[:size]
    return in_line(text, pattern, shape)


def crossed(size: int, max_pattern_cells: int) -> Search:
    """A wide grid and a tall pattern: no match, but columns × pattern rows is huge."""
    return ["a" * size], ["a"] * min(size, max_pattern_cells)


def mirror_words(size: int, shape: str = "column") -> Search:
    """Windows that hash like the pattern under each of mirrors.GROUPS, in one "column" or "row".

    Only one of a grid hash's two bases counts there, so the other may be anything.
    """
    return in_line(*text_and_pattern.mirror_words(size), shape)


FAMILIES: dict[str, Callable[..., Search]] = {
    "random": any_input,
    "few-letters": few_letters,
    "random-letters": random_letters,
    "small-pattern": small_pattern,
    "one-letter-repeated": product_of(lambda length: "a" * length),
    "chessboard": product_of(lambda length: strings.repeated("ab", length)),
    "fibonacci": product_of(strings.fibonacci),
    "thue-morse": product_of(strings.thue_morse),
    "splices": splices,
    "crossed": crossed,
    "mirror-words": mirror_words,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    for lines in FAMILIES[name](**arguments):
        print(len(lines), "\n".join(lines), sep="\n")
