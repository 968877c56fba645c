"""Prints one input. A family is a function of the size and of a case's "args".

Draw every choice from `random`: spar seeds it, and shrinks failing inputs through it.
"""

import random
import string
from collections.abc import Callable

import options


def random_word(size: int, alphabet: str = string.ascii_lowercase) -> str:
    return "".join(random.choices(alphabet, k=size))


def any_word(size: int, alphabet: str = string.ascii_lowercase) -> str:
    """Every valid input up to `size` can come out."""
    return "".join(random.choice(alphabet) for _ in range(random.randint(1, size)))


def one_run(size: int) -> str:
    return "a" * size


FAMILIES: dict[str, Callable[..., str]] = {
    "random": random_word,
    "any": any_word,
    "one-run": one_run,
}

if __name__ == "__main__":
    name, arguments = options.read(FAMILIES)
    print(FAMILIES[name](**arguments))
