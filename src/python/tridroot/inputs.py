"""Converts whatever stands for a polynomial in Python to the library's exact problem."""

import math
import operator
import os
import warnings
from collections.abc import Iterable, Mapping, Set
from pathlib import Path
from typing import Any, Protocol, TypeAlias

import numpy as np

from . import _core
from .errors import InputError
from .exact import exact_parts, exact_real, from_hex, to_hex
from .formulas import fraction_text, is_symbolic, sympy_constant, sympy_formula, without_columns


class _SympyObject(Protocol):
    @property
    def free_symbols(self) -> Any: ...


#: Text, the path of a file, coefficients, or a polynomial object of NumPy's, SymPy's or python-flint's.
PolynomialLike: TypeAlias = str | bytes | os.PathLike[str] | Iterable[Any] | _SympyObject
Ends: TypeAlias = tuple[Any, Any]
#: The centre, which may be complex, and the radius.
Disc: TypeAlias = tuple[Any, Any]
_Pair: TypeAlias = tuple[str, str]

_NUMPY_BASES: dict[type, str] = {
    np.polynomial.Polynomial: "monomial",
    np.polynomial.Chebyshev: "chebyshev",
    np.polynomial.Legendre: "legendre",
    np.polynomial.Hermite: "hermite",
    np.polynomial.HermiteE: "hermite-e",
    np.polynomial.Laguerre: "laguerre",
}


def whole(name: str, value: Any) -> int:
    """Clamps a whole number to a C int, so that the library's own limits refuse one that is too large."""
    largest = 2**31 - 1
    try:
        return max(-largest, min(operator.index(value), largest))
    except TypeError:
        raise TypeError(f"{name} is a whole number, not {value!r}") from None


def hex_tolerance(tolerance: Any) -> str | None:
    if tolerance is None:
        return None
    return to_hex(exact_real(_core.double_tolerance if tolerance == "double" else tolerance))


def hex_ends(ends: Ends | None) -> tuple[str, str] | None:
    if ends is None:
        return None
    low, high = ends
    return to_hex(exact_real(low)), to_hex(exact_real(high))


def infinity_as_text(end: Any) -> Any:
    """The end of an interval as it was given, or as text if it is an infinite number."""
    return "inf" if end == math.inf else "-inf" if end == -math.inf else end


def hex_interval(ends: Ends | None) -> tuple[str, str] | None:
    """As hex_ends, but either end may be infinite."""
    if ends is None:
        return None
    low, high = (
        (isinstance(end, str) and _core.infinite_end(end)) or to_hex(exact_real(end))
        for end in map(infinity_as_text, ends)
    )
    return low, high


def hex_disc(disc: Disc | None) -> tuple[_Pair, str] | None:
    if disc is None:
        return None
    try:
        centre, radius = disc
    except (TypeError, ValueError):
        raise InputError("within is a pair: the centre, which may be complex, and the radius") from None
    return hex_parts(centre), to_hex(exact_real(radius))


def _is_from_flint(value: Any) -> bool:
    return type(value).__module__.partition(".")[0] == "flint"


def refuse_masked(array: Any) -> None:
    if isinstance(array, np.ma.MaskedArray) and np.ma.is_masked(array):
        raise InputError("a masked coefficient has no value; fill it in first")


def scalar(c: Any) -> Any:
    """The number in an array of no dimension, or else c itself. A bool of NumPy's becomes an int."""
    if isinstance(c, np.ndarray) and c.ndim == 0:
        refuse_masked(c)
        c = c[()]
    return int(c) if isinstance(c, np.bool_) else c


def _flat_list(coefficients: Any) -> list[Any]:
    if isinstance(coefficients, Set | Mapping):
        raise TypeError("coefficients need an order: give a list or an array")
    coefficients = scalar(coefficients)
    if not isinstance(coefficients, Iterable):
        return [coefficients]
    # The matrices and series of python-flint, and the matrices of mpmath, iterate as if they were flat.
    if _is_from_flint(coefficients):
        raise TypeError(f"a polynomial or a list was expected, not {type(coefficients).__name__}")
    is_matrix = getattr(coefficients, "rows", 1) != 1 and getattr(coefficients, "cols", 1) != 1
    is_table = isinstance(coefficients, np.ndarray) and coefficients.ndim > 1
    values = [scalar(c) for c in coefficients]
    if is_matrix or is_table or any(isinstance(c, list | tuple | np.ndarray) for c in values):
        raise InputError("the coefficients must be a flat list, or an array of one dimension; see also eig")
    return values


def hex_parts(number: Any) -> _Pair:
    real, imag = exact_parts(number)
    return to_hex(real), to_hex(imag)


def _coefficient(c: Any) -> _Pair | str:
    """The parts of a Gaussian rational, or the formula of any other constant."""
    if isinstance(c, float) and math.isfinite(c):  # The commonest case is spared the cost of Fractions.
        return "{:x}/{:x}".format(*c.as_integer_ratio()), "0"
    if isinstance(c, str):
        return _core.coefficient(c)
    if is_symbolic(c):
        with without_columns():
            return _core.coefficient(sympy_constant(c))
    return hex_parts(c)


def _list_text(coefficients: list[_Pair | str], basis: str) -> str:
    """A text for coefficients that start at index 0."""

    def entry(c: _Pair | str) -> str:
        if isinstance(c, str):
            return c
        z = from_hex(c)
        return fraction_text(z.real) + (f" + {fraction_text(z.imag)}*i" if z.imag else "")

    if basis != "monomial":
        return f"[{', '.join(map(entry, coefficients))}]"
    return " + ".join(reversed([f"({entry(c)})*x^{k}" for k, c in enumerate(coefficients)]))


def _from_numpy_series(series: Any, control: _core.Control) -> _core.Input:
    basis = next(name for kind, name in _NUMPY_BASES.items() if isinstance(series, kind))
    ends = hex_ends(series.domain), hex_ends(series.window)
    return _core.from_series([hex_parts(c) for c in series.coef], basis, *ends, control)


def read_text(source: str | bytes | os.PathLike[str]) -> str | bytes:
    """The content of a path, or else the text itself. A str that looks like a file name is refused."""
    if isinstance(source, os.PathLike):
        return Path(source).read_bytes()
    if isinstance(source, str) and _core.is_file_name(source):
        raise InputError(f"{source!r} looks like the name of a file; give it as a pathlib.Path")
    return source


def warn_of(notes: list[str], stacklevel: int) -> None:
    """Gives the library's remarks as warnings. `stacklevel` counts from the caller."""
    for note in notes:
        warnings.warn(note, stacklevel=stacklevel + 1)


def to_input(
    polynomial: PolynomialLike,
    control: _core.Control,
    *,
    rational: bool = False,
    ascending: bool = False,
    as_doubles: bool = False,
    basis: str = "monomial",
    domain: Ends | None = None,
) -> _core.Input:
    """With `rational`, a denominator or an irrational number is refused."""
    is_plain = basis == "monomial" and domain is None and not as_doubles
    if is_plain and (doubles := _core.from_doubles(polynomial, bool(ascending))):
        return doubles

    def parse(text: str | bytes, ascending: bool) -> _core.Input:
        p, notes = _core.parse(text, rational, ascending, as_doubles, basis, hex_ends(domain), control)
        warn_of(notes, stacklevel=5)
        return p

    def refuse_layout(owner: str) -> None:
        if ascending or basis != "monomial" or domain is not None:
            raise InputError(f"a {owner} polynomial has its own order, basis and domain")

    if isinstance(polynomial, str | bytes | os.PathLike):
        return parse(read_text(polynomial), ascending)
    if as_doubles:
        raise InputError("as_doubles is for text; a float is a double already")
    source: Any = polynomial
    if is_symbolic(source):
        formula, variable = sympy_formula(source)
        if variable is not None or not source.is_number:
            refuse_layout("SymPy")
            with without_columns():
                # The term makes a formula of a Poly of degree 0, too.
                return parse(f"{formula} + 0*x", False)
    elif isinstance(source, (np.poly1d, *_NUMPY_BASES)):
        refuse_layout("NumPy")
        if not isinstance(source, np.poly1d):
            return _from_numpy_series(source, control)
    elif _is_from_flint(source) and type(source).__name__.endswith("_poly"):
        refuse_layout("python-flint")
        source = source.coeffs()[::-1]
    given = [_coefficient(c) for c in _flat_list(source)]
    if basis == "monomial" and not ascending:
        given.reverse()
    pairs = [c for c in given if not isinstance(c, str)]
    if len(pairs) == len(given):
        return _core.from_series(pairs, basis, hex_ends(domain), None, control)
    with without_columns():
        return parse(_list_text(given, basis), False)
