"""Deal a pile of cards: throw the top card away, move the next one to the bottom, and repeat.

Input: n (1 to 160000), then the n values (1 to 999) from top to bottom.
Output: the values in the order in which they are thrown away.
"""
import random
import sys
from collections import deque
from pathlib import Path

rng = random.Random(102)
sizes = [7, 1, 2, 3, 4, 8] + [rng.randint(5, 40) for _ in range(10)] + [160000]
folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for number, n in enumerate(sizes, 1):
    values = rng.choices(range(1, 1000), k=n)
    pile, thrown = deque(values), []
    while pile:
        thrown.append(pile.popleft())
        pile.rotate(-1)
    (folder / f"{number}.in").write_text(f"{n}\n{' '.join(map(str, values))}\n")
    (folder / f"{number}.ans").write_text(" ".join(map(str, thrown)) + "\n")
