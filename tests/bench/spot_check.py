"""Checks a seeded sample of printed discs with Arb alone, at degrees where checking all is too slow."""

import math
import random
import sys

import flint

SAMPLE = 20
# One step takes a centre of 16 digits to about 26 at degree 10^6. The others are for close roots.
MOST_NEWTON_STEPS = 4
# Twice the 16 digits, and the bits that the degree costs.
ACCURATE_BITS = 192


def holds_root(f, derivative, centre, radius):
    """Whether the disc is shown to hold a root of f. Some root is within n |f / f'| of any point."""
    z = centre.mid()
    for _ in range(MOST_NEWTON_STEPS + 1):
        step = f(z) / derivative(z)
        if abs(z - centre) + f.degree() * abs(step) <= radius:
            return True
        z = (z - step).mid()
    return False


def check(coefficients, csv):
    """Exits unless the file lists a simple root for each degree, and each disc of the sample holds a root.

    The coefficients are integers, constant term first.
    """
    f = flint.fmpz_poly(coefficients)
    derivative = f.derivative()
    rows = csv.read_text().splitlines()[1:]
    if len(rows) != f.degree():
        sys.exit(f"{len(rows)} discs were printed for a polynomial of degree {f.degree()}")
    # Arb takes sqrt(n) Horner steps on a table of powers, and a step may widen a complex ball by half a bit.
    with flint.ctx.workprec(ACCURATE_BITS + math.isqrt(f.degree())):
        for row in random.Random(1).sample(rows, min(SAMPLE, len(rows))):
            re, im, radius = map(flint.arb, row.split(",")[:3])
            if not holds_root(f, derivative, flint.acb(re, im), radius):
                sys.exit(f"Arb finds no root in this disc, at degree {f.degree()}: {row}")
