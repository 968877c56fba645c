"""Gives a run the random state that a new process would have, but decided by the run's seed."""

import os
import random
import sys
from collections.abc import Callable

SHARED: random.Random = getattr(random, "_inst")
IS_CONTESTANTS_GENERATOR = "SPAR_SEED" in os.environ


def find_seeded_host() -> Callable[[int], object]:
    """The function that restarts seeded_host.c, or one that does nothing if that is not loaded."""
    if not IS_CONTESTANTS_GENERATOR:
        return lambda seed: None
    try:
        # Some builds of Python lack it, and other scripts need not wait for it.
        import ctypes
        restart = ctypes.CDLL(None).spar_start_from
    except (ImportError, AttributeError):
        return lambda seed: None
    return lambda seed: restart(ctypes.c_uint64(seed))


restart_host = find_seeded_host()


def start_from(seed: int) -> None:
    restart_host(seed)
    SHARED.seed(seed << 32)
    if numpy_random := sys.modules.get("numpy.random"):
        numpy_random.seed(divmod(seed, 2**32))
