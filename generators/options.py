"""The command line that every generator shares.

    GENERATOR family=NAME size=N [seed=S] [name=value ...]

A family is a function. Its parameters are its options, and their annotations convert the values.
Every family gives a valid input for any size from 1 to the problem's maximum.
"""

import random
import sys
from collections.abc import Callable, Mapping

# All of a problem's constraints are passed to every family, which takes the ones it needs.
CONSTRAINT_PREFIXES = ("min_", "max_")


def read(families: Mapping[str, Callable[..., object]]) -> tuple[str, dict[str, object]]:
    """Seeds `random`, and returns the name of the chosen family and the arguments for it."""
    given = dict(word.partition("=")[::2] for word in sys.argv[1:])
    family = given.pop("family", "")
    if family not in families or "size" not in given:
        sys.exit(f"give size=N and family=NAME, where NAME is one of: {', '.join(families)}")
    random.seed(int(given.pop("seed", "1")))

    parameters = families[family].__annotations__
    arguments = {}
    for name, value in given.items():
        if name in parameters:
            arguments[name] = parameters[name](value)
        elif not name.startswith(CONSTRAINT_PREFIXES):
            sys.exit(f"the family '{family}' has no option '{name}'")
    return family, arguments
