"""Converts whatever stands for a polynomial in Python to the library's exact polynomial."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Set
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from . import _core
from .errors import InputError
from .exact import exact_parts, exact_real, to_hex

#: Text, the path of a file, coefficients, or a numpy.polynomial or numpy.poly1d object.
PolynomialLike: TypeAlias = str | bytes | os.PathLike[str] | Iterable[Any]
Ends: TypeAlias = tuple[Any, Any]

# For each of NumPy's bases, (a, b, c) in P_(k+1) = (a y + b) P_k - c P_(k-1).
_RECURRENCES: dict[type, Callable[[int], tuple[Fraction | int, Fraction | int, Fraction | int]]] = {
    np.polynomial.Polynomial: lambda k: (1, 0, 0),
    np.polynomial.Legendre: lambda k: (Fraction(2 * k + 1, k + 1), 0, Fraction(k, k + 1)),
    np.polynomial.Hermite: lambda k: (2, 0, 2 * k),
    np.polynomial.HermiteE: lambda k: (1, 0, k),
    np.polynomial.Laguerre: lambda k: (Fraction(-1, k + 1), Fraction(2 * k + 1, k + 1), Fraction(k, k + 1)),
}


def hex_ends(ends: Ends | None) -> tuple[str, str] | None:
    if ends is None:
        return None
    low, high = ends
    return to_hex(exact_real(low)), to_hex(exact_real(high))


def coefficient_list(coefficients: Any) -> list[tuple[Fraction, Fraction]]:
    """The exact real and imaginary part of each coefficient, in the order given."""
    if isinstance(coefficients, Set | Mapping):
        raise TypeError("coefficients need an order: give a list or an array")
    if isinstance(coefficients, np.ndarray) and coefficients.ndim == 0:
        coefficients = coefficients[()]
    values = list(coefficients) if isinstance(coefficients, Iterable) else [coefficients]
    if any(isinstance(c, list | tuple | np.ndarray) for c in values):
        raise InputError("the coefficients must be a flat list, or an array of one dimension")
    return [exact_parts(c) for c in values]


def from_ascending(parts: list[tuple[Fraction, Fraction]], domain: Ends | None = None) -> _core.Input:
    return _core.from_ascending([(to_hex(real), to_hex(imag)) for real, imag in parts], hex_ends(domain))


def _from_numpy_series(series: Any) -> _core.Input:
    """The series is in y = offset + scale x, which maps its domain to its window, lowest degree first."""
    low, high, left, right = map(exact_real, (*series.domain, *series.window))
    if low == high or left == right:
        raise InputError("the domain and the window must each have two different ends")
    scale = (right - left) / (high - low)
    offset = left - scale * low
    parts = coefficient_list(series.coef)
    if isinstance(series, np.polynomial.Chebyshev):
        if scale < 0:  # T_k(-y) = (-1)^k T_k(y)
            parts = [(real * (-1) ** k, imag * (-1) ** k) for k, (real, imag) in enumerate(parts)]
        return from_ascending(parts, (-offset / scale - 1 / abs(scale), -offset / scale + 1 / abs(scale)))
    if isinstance(series, np.polynomial.Polynomial) and offset == 0 and scale == 1:
        return from_ascending(parts)
    recurrence = next(rule for kind, rule in _RECURRENCES.items() if isinstance(series, kind))
    zero = Fraction()
    total = [(zero, zero)] * len(parts)
    last: list[Fraction] = []
    basis = [Fraction(1)]  # P_k, in powers of x
    for k, (real, imag) in enumerate(parts):
        for power, term in enumerate(basis):
            total[power] = (total[power][0] + real * term, total[power][1] + imag * term)
        a, b, c = recurrence(k)
        terms = zip([zero, *basis], [*basis, zero], [*last, zero, zero], strict=True)
        last, basis = basis, [a * scale * up + (a * offset + b) * same - c * old for up, same, old in terms]
    return from_ascending(total)


def read_text(source: str | bytes | os.PathLike[str]) -> str | bytes:
    """The content of a path, or else the text itself. A str that looks like a file name is refused."""
    if isinstance(source, os.PathLike):
        return Path(source).read_bytes()
    if isinstance(source, str) and _core.is_file_name(source):
        raise InputError(f"{source!r} looks like the name of a file; give it as a pathlib.Path")
    return source


def to_input(
    polynomial: PolynomialLike,
    control: _core.Control,
    *,
    ascending: bool = False,
    as_doubles: bool = False,
    basis: str = "monomial",
    domain: Ends | None = None,
) -> _core.Input:
    if basis not in ("monomial", "chebyshev"):
        raise InputError("basis is monomial or chebyshev")
    if isinstance(polynomial, str | bytes | os.PathLike):
        p, notes = _core.parse(
            read_text(polynomial), ascending, as_doubles, basis == "chebyshev", hex_ends(domain), control
        )
        for note in notes:
            warnings.warn(note, stacklevel=4)
        return p
    if as_doubles:
        raise InputError("as_doubles is for text; a float is a double already")
    if isinstance(polynomial, (np.poly1d, np.polynomial.Chebyshev, *_RECURRENCES)):
        if ascending or basis != "monomial" or domain is not None:
            raise InputError("a NumPy polynomial has its own order, basis and domain")
        if not isinstance(polynomial, np.poly1d):
            return _from_numpy_series(polynomial)
    parts = coefficient_list(polynomial)
    if basis == "chebyshev":
        return from_ascending(parts, (-1, 1) if domain is None else domain)
    if domain is not None:
        raise InputError("a domain goes with the Chebyshev basis; for roots in a range, give an interval")
    return from_ascending(parts if ascending else parts[::-1])
