"""Find the date k days after a given date, in the Gregorian calendar.

Input: q (1 to 20000), then q lines with a year (1600 to 2999), month, day and k (1 to 60).
Output: for each line, the new year, month and day.
"""
import random
import sys
from datetime import date, timedelta
from pathlib import Path

rng = random.Random(105)


def query(first, last, days):
    start = date(rng.randint(first, last), 1, 1) + timedelta(rng.randrange(days))
    return start, rng.randint(1, 60)


cases = [[(date(2021, 3, 14), 5), (date(2021, 4, 25), 10)]]
cases += [[query(2001, 2099, 300) for _ in range(rng.randint(1, 6))] for _ in range(14)]
cases += [[(date(2024, 2, 28), 1), (date(2023, 12, 31), 1)],
          [(date(2010, 6, 1), 30), (date(1900, 2, 20), 12), (date(2000, 2, 20), 12)],
          [query(1600, 2999, 365) for _ in range(20000)]]
folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for number, queries in enumerate(cases, 1):
    lines = "".join(f"{d.year} {d.month} {d.day} {k}\n" for d, k in queries)
    ends = [d + timedelta(k) for d, k in queries]
    (folder / f"{number}.in").write_text(f"{len(queries)}\n{lines}")
    (folder / f"{number}.ans").write_text("".join(f"{d.year} {d.month} {d.day}\n" for d in ends))
