"""Accepts two rectangles of lowercase letters, each a number of rows and then the rows."""

import validation


def check_rectangle(reader: validation.Reader, name: str, max_cells: int) -> None:
    height = reader.number(f"height of the {name}", 1, max_cells)
    row = f"row of the {name}"
    width = len(reader.word(row, validation.LOWERCASE, 1, max_cells))
    reader.require(height * width <= max_cells, f"the {name} has more than {max_cells} cells")
    ragged = f"the {row} is not as long as the first, which has length {width}"
    for _ in range(height - 1):
        reader.require(len(reader.word(row, validation.LOWERCASE, 1, max_cells)) == width, ragged)


def check(reader: validation.Reader, max_cells: int, max_pattern_cells: int) -> None:
    check_rectangle(reader, "grid", max_cells)
    check_rectangle(reader, "pattern", max_pattern_cells)


if __name__ == "__main__":
    validation.run(check)
