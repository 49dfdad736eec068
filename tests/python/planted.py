"""Seeded products of known factors with irrational coefficients, and checks of an answer against them."""

import random
from dataclasses import dataclass

import mpmath
import sympy
import tridroot
from sympy import E, I, Rational, cos, exp, log, pi, sqrt

x = sympy.Symbol("x")
DIGITS = 150
# Planted values are small sums of small terms, so two that are this close are equal.
EQUAL = mpmath.mpf(10) ** -60

_CUBE_ROOT = sympy.cbrt(2)
# The constants of each field. A tuple holds spellings of one number, which SymPy does not see to be equal.
FIELDS = {
    "sqrt2 sqrt3": [(sqrt(2),), (sqrt(3),), (sqrt(6),)],
    "i sqrt5": [(I,), (sqrt(5), 2 * sympy.GoldenRatio - 1)],
    "cbrt2": [(_CUBE_ROOT,), (_CUBE_ROOT**2,)],
    "cyclotomic": [(exp(2 * pi * I / 5), (-1) ** Rational(2, 5)), (exp(4 * pi * I / 5),)],
    "cos(pi/7)": [(cos(pi / 7),), (cos(2 * pi / 7), 2 * cos(pi / 7) ** 2 - 1)],
    "nested": [(sqrt(2 + sqrt(2)),), (sqrt(2), sqrt(3 + 2 * sqrt(2)) - 1)],
    "pi": [(pi,)],
    "pi sqrt2": [(pi,), (sqrt(2),)],
    "log2": [(log(2), log(6) - log(3))],
    "e i": [(E,), (I,)],
    "sin1 sqrt3": [(sympy.sin(1),), (sqrt(3),)],
}


def value(number):
    real, imag = sympy.N(number, DIGITS).as_real_imag()
    return mpmath.mpc(mpmath.mpf(str(real)), mpmath.mpf(str(imag)))


@dataclass
class Product:
    factors: list  # SymPy expressions; a multiple factor is there several times, and perhaps spelt anew
    roots: list  # mpmath numbers, repeated in the same way

    def __mul__(self, other):
        return Product(self.factors + other.factors, self.roots + other.roots)

    def expanded(self):
        """Multiplies out one factor at a time, which is far faster in SymPy than all at once."""
        result = sympy.Integer(1)
        for factor in self.factors:
            result = sympy.expand(result * sympy.expand(factor))
        return result


class Planter:
    """Use it, and the checks below, within mpmath.workdps(DIGITS)."""

    def __init__(self, field, seed):
        self.constants = FIELDS[field]
        self.random = random.Random(f"{field} {seed}")

    def element(self):
        """A function that gives one element of the field, in a random spelling each time."""
        pick = self.random
        shift = Rational(pick.randint(-2, 2), pick.choice([1, 1, 2]))
        terms = [
            (pick.choice([-2, -1, 1, 1, Rational(1, 2)]), constant)
            for constant in pick.sample(self.constants, pick.randint(1, min(2, len(self.constants))))
        ]
        return lambda: shift + sum(weight * pick.choice(spellings) for weight, spellings in terms)

    def power(self, most_degree):
        """A linear or quadratic factor to a power."""
        a, b = self.element(), self.element()
        u, v = value(a()), value(b())
        linear = [(lambda: x - a(), [u]), (lambda: x - a(), [u]), (lambda: 2 * x - 1, [mpmath.mpc(0.5)])]
        quadratic = [
            (lambda: (x - a()) ** 2 - b(), [u + mpmath.sqrt(v), u - mpmath.sqrt(v)]),
            # If a is real these lie on the imaginary axis; if it is also small, the next are on the circle.
            (lambda: x**2 + a() ** 2, [1j * u, -1j * u]),
            (lambda: x**2 - a() * x + 1, [(u + s * mpmath.sqrt(u * u - 4)) / 2 for s in (1, -1)]),
        ]
        factor, roots = self.random.choice(linear + quadratic if most_degree > 1 else linear)
        times = self.random.randint(1, min(3, most_degree // len(roots)))
        return Product([factor() for _ in range(times)], roots * times)

    def product(self, degree):
        result = Product([], [])
        while len(result.roots) < degree:
            result *= self.power(degree - len(result.roots))
        return result


def distinct(roots):
    """Each distinct value, with how often it is there."""
    groups = []
    for z in roots:
        if all(abs(z - w) > EQUAL for w, _ in groups):
            groups.append((z, sum(abs(z - w) <= EQUAL for w in roots)))
    return groups


def without(roots, others):
    """The roots that are left when each of the others has cancelled one that equals it."""
    left = list(roots)
    for z in others:
        if equal := [w for w in left if abs(z - w) <= EQUAL]:
            left.remove(equal[0])
    return left


def holds(disc, z):
    return abs(mpmath.mpc(str(disc.re), str(disc.im)) - z) <= mpmath.mpf(str(disc.radius)) + EQUAL


def _sides(values):
    return [
        sum(v < -EQUAL for v in values),
        sum(abs(v) <= EQUAL for v in values),
        sum(v > EQUAL for v in values),
    ]


def check_roots(found, counts, planted):
    """`found` and `counts` come from a solve with doubles=True and counts=True."""
    expected = distinct(planted)
    assert len(found) == len(expected)
    for z, multiplicity in expected:
        (root,) = [r for r in found if holds(r, z)]
        assert root.multiplicity == multiplicity
        assert root.real == (abs(z.imag) <= EQUAL)
        assert float(root.radius) <= 1e-16 * abs(z)
        assert root.rounded == complex(*(float(mpmath.chop(part, EQUAL)) for part in (z.real, z.imag)))
    assert counts == tridroot.Counts(
        *_sides([z.real for z in planted]), *_sides([abs(z) - 1 for z in planted])
    )


def check_polynomial(expression, planted, **options):
    answer = tridroot.solve(expression, doubles=True, counts=True, **options)
    check_roots(answer.roots, answer.counts, planted)
    assert answer.poles is None
    assert tridroot.verify(answer, **options).fault == ""


def check_quotient(expression, top, bottom, **options):
    """`top` and `bottom` are the roots of the numerator and the denominator, before anything cancels."""
    answer = tridroot.solve(expression, doubles=True, counts=True, residues=True, **options)
    zeros, poles = without(top, bottom), without(bottom, top)
    check_roots(answer.roots, answer.counts, zeros)
    check_roots(answer.poles, answer.pole_counts, poles)
    assert tridroot.verify(answer, **options).fault == ""
    assert len(answer.residues) == len(poles)
    assert len(answer.direct) == max(0, len(zeros) - len(poles) + 1)
    return answer
