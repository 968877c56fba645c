"""Count the places where a word occurs in a text, ignoring letter case. Places may overlap.

Input: the text (1 to 600000 letters) on one line, and the word (1 to 100 letters) on the next.
Output: the number of places.
"""
import random
import re
import sys
from pathlib import Path

rng = random.Random(101)


def letters(n, alphabet):
    return "".join(rng.choices(alphabet, k=n))


cases = [("Abracadabra", "abra"), ("aaaaa", "AA"), ("a", "b"), ("ab", "abc"), ("Z", "z")]
cases += [(letters(rng.randint(5, 12 * i), "abAB"), letters(rng.randint(1, 3), "abAB"))
          for i in range(1, 14)]
cases += [(letters(600000, "abAB"), "abBa"), (letters(600000, "aaaAAAb"), "aaaaAAAAb")]
folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for number, (text, word) in enumerate(cases, 1):
    count = len(re.findall(f"(?={word.lower()})", text.lower()))
    (folder / f"{number}.in").write_text(f"{text}\n{word}\n")
    (folder / f"{number}.ans").write_text(f"{count}\n")
