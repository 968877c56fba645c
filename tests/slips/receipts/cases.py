"""Sum up a pile of receipts.

Input: 1 to 100000 amounts (-10^9 to 10^9), one on each line, until the input ends.
Output: their total, the largest amount, and their mean with exactly 6 decimals.
"""
import random
import sys
from pathlib import Path

rng = random.Random(104)


def amounts(n, low, high):
    return [rng.randint(low, high) for _ in range(n)]


cases = [[3, 10, 4], [7], [1, 2]]
cases += [amounts(rng.randint(2, 15), 1, 500) for _ in range(6)]
cases += [amounts(rng.randint(4, 15), -300, 900) for _ in range(5)]
cases += [amounts(9, 10 ** 8, 10 ** 9), [-8, -3, -20], amounts(99999, -10 ** 8, 10 ** 9)]
folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for number, values in enumerate(cases, 1):
    total = sum(values)
    (folder / f"{number}.in").write_text("".join(f"{v}\n" for v in values))
    (folder / f"{number}.ans").write_text(f"{total} {max(values)} {total / len(values):.6f}\n")
