"""The command line that every generator shares.

    GENERATOR [constraint=value ...] family=NAME size=N [seed=S] [option=value ...]

A family is a function, which gets the constraints and options that it has parameters for. A
parameter's annotation converts the value. Without one, a whole number becomes an int.
Every family gives a valid input for any size from 1 to the problem's maximum.
"""

import random
import sys
from collections.abc import Callable, Mapping


def converted(name: str, value: str, kind: object) -> object:
    if kind is bool:
        if value not in ("true", "false", "1", "0"):
            sys.exit(f"the option '{name}' is true or false, not '{value}'")
        return value in ("true", "1")
    if callable(kind):
        return kind(value)
    return int(value) if value.removeprefix("-").isdecimal() else value


def read(families: Mapping[str, Callable[..., object]]) -> tuple[str, dict[str, object]]:
    """Seeds `random`, and returns the name of the chosen family and the arguments for it."""
    given = dict(word.partition("=")[::2] for word in sys.argv[1:])
    if given.get("family") not in families or "size" not in given:
        sys.exit(f"give size=N and family=NAME, where NAME is one of: {', '.join(families)}")
    constraints = list(given)[:list(given).index("family")]
    family = given.pop("family")
    random.seed(int(given.pop("seed", "1")))

    function = families[family]
    code = function.__code__
    parameters = code.co_varnames[:code.co_argcount + code.co_kwonlyargcount]
    arguments = {}
    for name, value in given.items():
        if name in parameters:
            arguments[name] = converted(name, value, function.__annotations__.get(name))
        elif name not in constraints:
            sys.exit(f"the family '{family}' has no option '{name}'")
    return family, arguments
