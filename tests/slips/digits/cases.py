"""For each number, print its digital root and how many different digits it has.

The digital root is what remains after summing the digits again and again.
Input: n (1 to 1200000), then n numbers (1 to 999999999), one on each line.
Output: a line with the two values for each number.
"""
import random
import sys
from pathlib import Path

rng = random.Random(103)
cases = [[5, 12, 301], [1], [7, 7, 23]]
cases += [[rng.randrange(1, 10 ** rng.randint(1, 9)) for _ in range(rng.randint(1, 12))]
          for _ in range(12)]
cases += [[19, 10, 999999999, 100000000], rng.choices(range(1, 100), k=1200000)]
folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for number, values in enumerate(cases, 1):
    line = {v: f"{v}\n" for v in set(values)}
    answer = {v: f"{(v - 1) % 9 + 1} {len(set(str(v)))}\n" for v in line}
    (folder / f"{number}.in").write_text(f"{len(values)}\n" + "".join(map(line.get, values)))
    (folder / f"{number}.ans").write_text("".join(map(answer.get, values)))
