"""Plainly right and perhaps slow. It checks the reference on the small cases."""

import itertools

print(max(len(list(run)) for _, run in itertools.groupby(input())))
