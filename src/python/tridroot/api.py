"""The functions of the package, but for those in arrays.py and reference.py.

Each releases the GIL, and Ctrl-C stops it.
"""

import json
import os
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from . import _core
from .arrays import Array
from .environment import in_default_environment
from .errors import InputError
from .exact import GaussianRational, exact_real, from_hex
from .formulas import is_symbolic, sympy_constant
from .inputs import (
    Disc,
    Ends,
    PolynomialLike,
    hex_disc,
    hex_interval,
    hex_tolerance,
    infinity_as_text,
    read_text,
    to_input,
    warn_of,
    whole,
)
from .matrices import MatrixLike, is_matrix, to_matrix
from .results import (
    GaussRule,
    Grade,
    RootCount,
    Solution,
    Spectrum,
    Tridiagonal,
    Verdict,
    Zeros,
    read_grade,
    read_solution,
    read_zeros,
)


@in_default_environment
def solve(
    polynomial: PolynomialLike,
    *,
    digits: int = 16,
    method: str = "auto",
    real: bool = False,
    interval: Ends | None = None,
    within: Disc | None = None,
    local: bool = False,
    tolerance: Any = None,
    doubles: bool = False,
    counts: bool = False,
    residues: bool = False,
    ascending: bool = False,
    as_doubles: bool = False,
    basis: str = "monomial",
    domain: Ends | None = None,
    threads: int = 0,
    timeout: float | None = None,
) -> Solution:
    """Every distinct root, with its exact multiplicity and a proved disc.

    `polynomial` is text in any form that the command reads, a `pathlib.Path`, a SymPy expression, `Eq` or
    `Poly`, a polynomial of NumPy's or python-flint's, or coefficients with the highest power first: ints of
    any size, Fractions, Decimals, floats, complex numbers, strings such as "sqrt(2)", or numbers of SymPy,
    mpmath, gmpy2 or python-flint. All are exact; a float is its binary value. A formula may be a rational
    function, and then the answer has its poles too.

    The options are as in `tridroot solve`. `tolerance` is a number or "double". `interval` and `domain`
    are pairs of numbers, and an end of `interval` may be `math.inf` or `-math.inf`. `within` is a pair
    too: the centre, which may be complex, and the radius. With `local`, the roots that are left out are not
    kept in `json`, so they need not be found. `threads=0` uses every core, and `timeout` is in seconds.
    """
    control = _core.Control(whole("threads", threads), timeout)
    digits = whole("digits", digits)
    rational = tolerance is not None
    if residues and rational:
        raise InputError("residues are for exact coefficients, so they take no tolerance")
    p = to_input(
        polynomial,
        control,
        rational=rational,
        ascending=ascending,
        as_doubles=as_doubles,
        basis=basis,
        domain=domain,
    )
    ends, disc, tolerance = hex_interval(interval), hex_disc(within), hex_tolerance(tolerance)
    answer = _core.solve(
        p, digits, method, real, ends, doubles, counts, residues, tolerance, control, disc, local
    )
    return read_solution(answer)


@in_default_environment
def count(
    polynomial: PolynomialLike,
    *,
    real: bool = False,
    interval: Ends | None = None,
    within: Disc | None = None,
    ascending: bool = False,
    as_doubles: bool = False,
    basis: str = "monomial",
    domain: Ends | None = None,
    threads: int = 0,
    timeout: float | None = None,
) -> RootCount:
    """The exact number of roots that `solve` would list with these options. Poles are not counted."""
    control = _core.Control(whole("threads", threads), timeout)
    p = to_input(polynomial, control, ascending=ascending, as_doubles=as_doubles, basis=basis, domain=domain)
    return RootCount(*_core.count(p, real, hex_interval(interval), hex_disc(within), control))


def _array(values: list[Any], real: bool) -> Array:
    array = np.array([complex(z) for z in values], dtype=np.complex128)
    return array.real.copy() if real else array


@in_default_environment
def residue(
    b: PolynomialLike, a: PolynomialLike, *, timeout: float | None = None
) -> tuple[Array, Array, Array]:
    """Stands in for `scipy.signal.residue`: the residues r, poles p and polynomial part k of b / a.

    `b` and `a` are coefficients with the highest power first, or anything else that `solve` takes. A pole of
    multiplicity m is in p m times, beside the coefficients of 1 / (x - p), ..., 1 / (x - p)^m in r. k starts
    with the highest power, and is empty for a proper fraction. Each array is real if all its values are.

    Unlike SciPy, it cancels common factors, and it has no tolerance: multiplicities are exact, and a float is
    its binary value, so a repeated pole that rounding has split stays split.
    """
    control = _core.Control(0, timeout)
    quotient, notes = _core.quotient(to_input(b, control), to_input(a, control), control)
    warn_of(notes, stacklevel=3)
    if _core.degree(quotient) < 0:
        return np.empty(0), np.empty(0), np.empty(0)
    digits = 25  # With these, the error of a residue is all but wholly that of rounding it to a double.
    answer = read_solution(
        _core.solve(quotient, digits, "auto", False, None, True, False, True, None, control)
    )
    terms, k = answer.residues or (), list(answer.direct or ())
    r, p = [c for _, _, c in terms], [pole for pole, _, _ in terms]
    return (
        _array(r, not any(c.im for c in r)),
        _array([pole.rounded for pole in p], all(pole.real for pole in p)),
        _array(k, not any(c.im for c in k)),
    )


@in_default_environment
def tridiagonal(polynomial: PolynomialLike, *, timeout: float | None = None) -> Tridiagonal:
    """The exact matrix that Euclid's algorithm on p and p' gives."""
    control = _core.Control(0, timeout)
    rows, block_sizes, gcd = _core.tridiagonal(to_input(polynomial, control, rational=True), control)
    return Tridiagonal(tuple(tuple(map(from_hex, row)) for row in rows), tuple(block_sizes), gcd)


@in_default_environment
def factors(polynomial: PolynomialLike, *, timeout: float | None = None) -> list[tuple[str, int]]:
    """The monic square-free factors as formulas, with their multiplicities, without solving."""
    control = _core.Control(0, timeout)
    found = json.loads(_core.factors(to_input(polynomial, control, rational=True), control))["factors"]
    return [(item["factor"], item["multiplicity"]) for item in found]


@in_default_environment
def coefficients(polynomial: PolynomialLike) -> list[Fraction | GaussianRational]:
    """The exact coefficients, highest power first; `np.array(..., dtype=float)` rounds them."""
    control = _core.Control(0, None)
    return [from_hex(c) for c in _core.coefficients(to_input(polynomial, control, rational=True), control)]


def generate(family: str, degree: int, *, seed: int = 1) -> str:
    """A classic test polynomial, as a formula; see `coefficients`. The families are those of the command."""
    return _core.generate(family, whole("degree", degree), seed, _core.Control(0, None))


def _end_text(end: Any) -> str:
    end = infinity_as_text(end)
    if isinstance(end, str):
        return end
    if is_symbolic(end):
        return sympy_constant(end)
    x = exact_real(end)
    return str(Decimal(x.numerator)) + (f"/{Decimal(x.denominator)}" if x.denominator != 1 else "")


@in_default_environment
def zeros(
    function: str | Callable[[float], float],
    low: Any,
    high: Any,
    *,
    digits: int = 16,
    extrema: bool = False,
    timeout: float | None = None,
) -> Zeros:
    """The real zeros of a smooth function from `low` to `high`, or with `extrema` those of its derivative.

    For a formula such as "cos(x) - x" they are proved, and the ends may be formulas too, such as "2*pi".
    For a callable they are found in double, and nothing is proved.
    """
    control = _core.Control(0, timeout)
    if isinstance(function, str):
        digits = whole("digits", digits)
        answer, notes = _core.zeros(function, _end_text(low), _end_text(high), digits, extrema, control)
        warn_of(notes, stacklevel=3)
        return read_zeros(answer)
    if any(isinstance(end, str) and "pi" in end.lower() for end in (low, high)):
        raise TypeError("for a callable the ends are numbers, such as 2 * math.pi")
    ends = float(exact_real(low)), float(exact_real(high))
    return read_zeros(_core.zeros_of_callable(lambda x: float(function(x)), *ends, extrema, control))


@in_default_environment
def verify(
    answer: Solution | Spectrum | GaussRule | Zeros | str | bytes | os.PathLike[str],
    *,
    strict: bool = False,
    timeout: float | None = None,
) -> Verdict:
    """Proves an answer again: a result, its JSON, or the path of that. Use as `assert verify(answer)`.

    A checker that is independent of the solver is used if it takes about a second or less. With `strict` it
    is used however long it takes, and an answer of `zeros`, for which it has no proof, is refused.
    """
    text = answer.json if isinstance(answer, Solution | Spectrum | GaussRule | Zeros) else read_text(answer)
    return Verdict(*_core.verify(text, strict, _core.Control(0, timeout)))


def _values(found: Iterable[Any]) -> list[complex]:
    if isinstance(found, Mapping):
        return [complex(z) for z, multiplicity in found.items() for _ in range(multiplicity)]
    if isinstance(found, np.ndarray) and found.ndim == 2 and 1 in found.shape:
        found = np.asarray(found).ravel()
    values = list(found)
    if any(isinstance(z, np.ndarray) and z.size > 1 for z in values):
        raise TypeError("give the roots or eigenvalues alone, as a flat list")
    return [complex(z) for z in values]


@in_default_environment
def grade(
    polynomial: PolynomialLike | MatrixLike, found: str | Iterable[Any], *, timeout: float | None = None
) -> Grade:
    """Scores another solver's roots, given as complex doubles or as the text that it printed.

    A dict gives the multiplicity of each, as SymPy's `roots` and `eigenvals` do.

    In place of the polynomial there may be a square matrix, as for `eig`. Its eigenvalues are then scored,
    and errors are relative to its Frobenius norm.
    """
    control = _core.Control(0, timeout)
    given = found if isinstance(found, str) else _values(found)
    source: Any = polynomial
    if isinstance(source, str | bytes | os.PathLike):
        subject, notes = _core.parse_problem_or_matrix(read_text(source), control)
        warn_of(notes, stacklevel=3)
    else:
        subject = to_matrix(source, control) if is_matrix(source) else to_input(source, control)
    return read_grade(*_core.grade(subject, given, control))


def assert_roots(
    polynomial: PolynomialLike | MatrixLike, found: str | Iterable[Any], max_error: float = 1e-12
) -> None:
    """Raises AssertionError, with the table of errors, unless `found` are the roots, in any order.

    Each must be within the relative `max_error`, and appear as often as its multiplicity. For a square matrix
    they are its eigenvalues, and the error is relative to its Frobenius norm.
    """
    __tracebackhide__ = True  # pytest then points at the caller
    result = grade(polynomial, found)
    if not result.passes(max_error):
        noun = "roots" if result.norm is None else "eigenvalues"
        raise AssertionError(f"these are not the {noun} to within {max_error:g}\n{result}")
