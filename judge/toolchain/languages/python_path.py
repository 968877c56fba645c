"""Prints where this Python imports from. spar runs it outside the sandbox, with -c."""

import sys

# The first entry stands for the current folder.
if not getattr(sys.flags, "safe_path", False):
    del sys.path[0]

import json  # noqa: E402
import os  # noqa: E402
import site  # noqa: E402


def entries_of(folder: str) -> "list[str]":
    try:
        return [os.path.join(folder, name) for name in os.listdir(folder)]
    except OSError:
        return []


def editable_packages() -> "list[str]":
    """`pip install -e` may leave a module that maps the names of packages to their folders."""
    return [place for name, module in list(sys.modules.items()) if name.startswith("__editable__")
            for place in getattr(module, "MAPPING", {}).values()]


def main() -> None:
    sites = [*site.getsitepackages(), site.getusersitepackages()]
    installed = [entry for folder in sys.path for entry in entries_of(folder)]
    editable = editable_packages()
    readable = [*sys.path, *editable, *(place + ".py" for place in editable),
                *(os.path.realpath(entry) for entry in installed if os.path.islink(entry))]
    if sys.prefix != sys.base_prefix:
        readable.append(os.path.join(sys.base_prefix, "lib"))
    print("\n" + json.dumps({
        "path": [*sys.path, *(os.path.dirname(place) for place in editable)],
        "readable": readable,
        "watched": [*sites, *sys.path, os.path.join(sys.prefix, "pyvenv.cfg"),
                    *(entry for entry in installed if entry.endswith(".pth"))],
    }), end="")


main()
