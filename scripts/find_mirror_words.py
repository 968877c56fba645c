"""Writes generators/mirror_words.py anew. It needs `fplll`, from the Debian package fplll-tools.

    PYTHONPATH=generators python3 scripts/find_mirror_words.py

A word hashes like its reverse if the differences between its mirrored letters solve one linear
congruence. The solutions of several congruences form a lattice, and lattice reduction finds a
solution whose differences are small enough for the alphabet. It takes about five minutes in all.
"""

import math
import operator
import subprocess
import textwrap
from pathlib import Path

import mirror_words
import mirrors
import strings
from collisions import Hash

LENGTH = 248  # Two words and a letter fit in a pattern of avoid-pattern.
PAIRS = LENGTH // 2 - 1  # The first and last letters are always equal.

Basis = list[list[int]]


def reduced(basis: Basis, *options: str) -> Basis:
    """A basis of the same lattice with shorter rows."""
    matrix = str(basis).replace(",", "")
    output = subprocess.check_output(["fplll", *options], input=matrix, text=True)
    rows = output.replace("[", "").replace("]", "").strip().splitlines()
    return [list(map(int, row.split())) for row in rows]


def restricted(basis: Basis, base: int, modulus: int) -> Basis:
    """The part of the lattice that collides under a hash. `modulus` is a power of a prime."""
    weights = [pow(base, at, modulus) - pow(base, LENGTH - 1 - at, modulus)
               for at in range(1, PAIRS + 1)]
    residues = [sum(map(operator.mul, row, weights)) % modulus for row in basis]
    shared, pivot = min((math.gcd(residue, modulus), at) for at, residue in enumerate(residues))
    order = modulus // shared
    inverse = pow(residues[pivot] // shared, -1, order)
    factors = [residue // shared * inverse % order for residue in residues]
    rows = [[entry - factor * other for entry, other in zip(row, basis[pivot])]
            for row, factor in zip(basis, factors)]
    rows[pivot] = [order * entry for entry in basis[pivot]]
    return rows


def largest(row: list[int]) -> int:
    return max(abs(entry) for entry in row)


def mirror_word(hashes: list[Hash]) -> str:
    basis = [[int(row == column) for column in range(PAIRS)] for row in range(PAIRS)]
    for base, modulus in hashes:
        basis = reduced(restricted(basis, base, modulus))
    basis = reduced(basis, "-a", "bkz", "-b", "20", "-bkzautoabort", "-f", "longdouble")
    differences = min(basis, key=largest)
    if largest(differences) >= len(strings.LOWERCASE):
        raise SystemExit(f"no word was found for {hashes}: put fewer hashes in a group")
    heights = [0, *differences, *(-entry for entry in reversed(differences)), 0]
    return "".join(strings.LOWERCASE[max(height, 0)] for height in heights)


if __name__ == "__main__":
    text = "\n\n".join(textwrap.fill(mirror_word(group), 100) for group in mirrors.GROUPS)
    Path(mirror_words.__file__).write_text(
        '"""Written by scripts/find_mirror_words.py. Each paragraph is a word of mirrors.py."""\n\n'
        f'TEXT = """\n{text}\n"""\n')
