"""Picks one case of every kind, when tests/run is not given --full."""

import collections
import os

# These say where a case runs, or repeat it. All other parameters make it a case of another kind.
REPETITIONS = {"confinement", "database", "account", "stage", "salt"}


def kind_of(item):
    parameters = item.callspec.params if hasattr(item, "callspec") else {}
    return item.nodeid.split("[")[0], repr(
        {name: value for name, value in parameters.items() if name not in REPETITIONS})


def pytest_collection_modifyitems(config, items):
    if not os.environ.get("SPAR_QUICK_TESTS"):
        return
    kinds = collections.defaultdict(list)
    for item in items:
        if not item.get_closest_marker("full"):
            kinds[kind_of(item)].append(item)
    # The kinds take turns, so that each sandbox, database and account is still used.
    kept = {repeats[turn % len(repeats)] for turn, repeats in enumerate(kinds.values())}
    config.hook.pytest_deselected(items=[item for item in items if item not in kept])
    items[:] = [item for item in items if item in kept]
