"""Expressions and numbers of SymPy, mpmath, gmpy2 and python-flint."""

import math
import subprocess
import sys
from fractions import Fraction

import flint
import gmpy2
import mpmath
import pytest
import sympy
import tridroot
from planted import DIGITS, holds, value, x
from sympy import Eq, I, Poly, Rational, pi, sqrt

y = sympy.Symbol("y")
HUGE = 7**9000
# This needs 101 bits, so any rounding to the default precision of a library would show.
FINE = 1 + Fraction(1, 2**100)


def test_the_package_imports_none_of_them():
    script = "import sys, tridroot; tridroot.solve([1, 'pi', 0.5]); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert {"sympy", "mpmath", "gmpy2", "flint", "scipy"}.isdisjoint(loaded.split())


@pytest.mark.parametrize("name", ["x", "i", "e", "I", "E", "pi", "x2", "sin", "a b", "\\alpha_{1}"])
def test_a_symbol_may_have_any_name(name):
    s = sympy.Symbol(name)
    assert list(tridroot.roots((s - pi) * (s - sympy.E) * (s + I))) == [-1j, math.e, math.pi]


@pytest.mark.parametrize(
    "given",
    [
        Eq(x**2, 2 * sqrt(2) * x - 2),
        Poly(x**2 - 2 * sqrt(2) * x + 2, x),
        Poly(x**2 - 2 * sqrt(2) * x + 2),
        Poly(x**2 - 2 * sqrt(2) * x + 2, extension=True),
        Poly(pi * (x - sqrt(2)) ** 2),
        (x - sympy.AlgebraicNumber(sqrt(2) + 1) + 1) ** 2,
        1 - 2 * sqrt(2) / x + 2 / x**2,
        [1, -2 * sqrt(2), sympy.Float(2)],
        sympy.Tuple(1, -2 * sqrt(2), 2),
    ],
)
def test_forms_of_one_equation(given):
    assert list(tridroot.roots(given)) == [math.sqrt(2)] * 2


def test_rational_expressions_are_exact_polynomials():
    assert tridroot.coefficients(x / 3 - 0.1 + HUGE * I * x**2) == [
        tridroot.GaussianRational(0, HUGE),
        Fraction(1, 3),
        -Fraction(0.1),
    ]
    assert tridroot.coefficients(Poly(5, x)) == tridroot.coefficients(sympy.Integer(5)) == [5]
    assert tridroot.factors(Poly([1, -2, 1], y)) == [("x - 1", 2)]
    assert tridroot.solve(sympy.expand((x - 0.1) ** 3), tolerance=1e-13).roots[0].multiplicity == 3
    unevaluated = sympy.Pow(sympy.Pow(-x, 2, evaluate=False), 3, evaluate=False)
    assert tridroot.coefficients(unevaluated) == [1, 0, 0, 0, 0, 0, 0]


INSIDE = [
    "sin",
    "cos",
    "tan",
    "csc",
    "sec",
    "cot",
    "sinh",
    "cosh",
    "tanh",
    "csch",
    "sech",
    "coth",
    "exp",
    "log",
]
INSIDE += ["asin", "acos", "atan", "acot", "asinh", "atanh", "acsch", "erf", "gamma"]
CONSTANTS = [getattr(sympy, name)(Rational(-2, 7), evaluate=False) for name in INSIDE]
CONSTANTS += [getattr(sympy, name)(Rational(-7, 2), evaluate=False) for name in ("asec", "acsc", "acoth")]
CONSTANTS += [
    sympy.acosh(3),
    sympy.asech(Rational(1, 3)),
    sympy.besselj(2, 3),
    abs(1 + I * pi),
    sympy.log(3, 10),
]
CONSTANTS += [
    sympy.GoldenRatio,
    sympy.cbrt(-2),
    2**pi,
    pi ** -Rational(2, 3),
    sqrt(1 - I),
    I**I,
    sympy.sin(1 + I),
]


@pytest.mark.filterwarnings("ignore:took the principal value")
@pytest.mark.parametrize("constant", CONSTANTS, ids=str)
def test_a_constant_has_the_value_that_sympy_gives_it(constant):
    (root,) = tridroot.solve(x - constant, digits=40).roots
    with mpmath.workdps(DIGITS):
        assert holds(root, value(constant))


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (x - sympy.CRootOf(y**5 - y - 1, 0), "CRootOf"),
        (x - sympy.EulerGamma, "EulerGamma"),
        (x - sympy.Function("sin")(1), "sin has no"),
        (x - y, "two symbols"),
        (x - sympy.Symbol("x", real=True), "two symbols"),
        (Poly(y - 1, x), "two symbols"),
        (Poly(x**2 + 1, modulus=5), r"GF\(5\)"),
        (Poly(sympy.sin(x) - 1), "generator"),
        (Poly(pi**2 - 1), "generator"),
        (x > 1, "StrictGreaterThan"),
        (Eq(x, x), "BooleanTrue"),
        (x - sympy.oo, "not a finite"),
        (sympy.sin(x), "^'sin' of the variable"),
        (sqrt(x) - 1, "^'sqrt' of the variable"),
        ([1, y], "symbol y"),
        ([1, mpmath.inf], "not a finite"),
        ([1, mpmath.nan], "not a finite"),
        ([1, gmpy2.inf()], "not a finite"),
        ([1, flint.arb("nan")], "not a finite"),
        ([1, flint.arb(1) / 3], "radius"),
        ([1, flint.acb(1, flint.arb.pi())], "radius"),
        (mpmath.eye(2), "flat list"),
    ],
)
def test_what_has_no_exact_meaning_is_refused_by_name(given, cause):
    with pytest.raises(tridroot.InputError, match=cause):
        tridroot.solve(given)


@pytest.mark.parametrize(
    ("given", "name"),
    [
        ([1, flint.nmod(1, 5)], "nmod"),
        (flint.nmod_poly([1, 1], 5), "nmod"),
        (flint.fmpz_mat([[1, 2], [3, 4]]), "fmpz_mat"),
        ([1, mpmath.iv.mpf([1, 2])], "ivmpf"),
    ],
)
def test_other_types_are_refused_by_name(given, name):
    with pytest.raises(TypeError, match=name):
        tridroot.solve(given)


def test_sizes_are_limited():
    for number in (mpmath.mpf(2) ** 10**15, flint.arb(2) ** 10**15, sympy.Float(2) ** 10**15):
        with pytest.raises(tridroot.LimitError):
            tridroot.solve([1, number])
    nested = x
    for _ in range(2000):
        nested = sympy.Add(sympy.Mul(x, nested, evaluate=False), 1, evaluate=False)
    with pytest.raises(tridroot.LimitError, match="nested"):
        tridroot.solve(nested)


def real_numbers():
    with mpmath.workprec(200), gmpy2.context(precision=200), flint.ctx.workprec(200):
        fine = [
            one + one / 2**100 for one in (mpmath.mpf(1), gmpy2.mpfr(1), flint.arb(1), sympy.Float(1, 60))
        ]
        yield from [(number, FINE) for number in fine] + [(-number, -FINE) for number in fine]
    yield from ((kind(HUGE), HUGE) for kind in (sympy.Integer, gmpy2.mpz, gmpy2.xmpz, flint.fmpz, flint.arb))
    yield from ((kind(-2, HUGE), Fraction(-2, HUGE)) for kind in (Rational, gmpy2.mpq, flint.fmpq))
    yield from ((kind(0), 0) for kind in (mpmath.mpf, gmpy2.mpfr, flint.arb, sympy.Float))
    yield mpmath.pi, Fraction(math.pi)


def test_real_numbers_are_exact_as_coefficients_and_as_ends():
    for number, exact in list(real_numbers()):
        assert tridroot.coefficients([1, number]) == [1, exact]
        for shift, count in ((0, 1), (Fraction(1, 2**200), 0)):
            assert len(tridroot.solve([1, shift - exact], interval=(number, math.inf)).roots) == count


def test_complex_numbers_are_exact():
    with mpmath.workprec(200), gmpy2.context(precision=200), flint.ctx.workprec(200):
        units = (mpmath.mpc(1, -2), gmpy2.mpc(1, -2), flint.acb(1, -2), 1 - 2 * I)
        numbers = [z + z / 2**100 for z in units]
    assert tridroot.coefficients(numbers) == [tridroot.GaussianRational(FINE, -2 * FINE)] * 4


def test_infinite_and_irrational_ends():
    for end in (sympy.oo, mpmath.inf, gmpy2.inf(), flint.arb.pos_inf()):
        assert len(tridroot.solve("x^2 - 1", interval=(-end, end)).roots) == 2
    with pytest.raises(tridroot.InputError, match="irrational"):
        tridroot.solve("x", interval=(0, sqrt(2)))
    assert tridroot.zeros("sin(x)", mpmath.mpf(1), pi).roots[0].at_end


@pytest.mark.parametrize("kind", [flint.fmpz_poly, flint.fmpq_poly, flint.arb_poly, flint.acb_poly])
def test_a_polynomial_of_flint_keeps_its_order(kind):
    assert tridroot.coefficients(kind([1, 2, 3])) == [3, 2, 1]


@pytest.mark.parametrize("given", [flint.fmpz_poly([1, 2]), x + 1, Poly(x + 1)])
def test_a_polynomial_object_takes_no_order_or_basis(given):
    for options in ({"ascending": True}, {"basis": "legendre"}):
        with pytest.raises(tridroot.InputError, match="its own order"):
            tridroot.solve(given, **options)
