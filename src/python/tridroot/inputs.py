"""Converts whatever stands for a polynomial in Python to the library's exact polynomial."""

import math
import os
import warnings
from collections.abc import Iterable, Mapping, Set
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

_NUMPY_BASES: dict[type, str] = {
    np.polynomial.Polynomial: "monomial",
    np.polynomial.Chebyshev: "chebyshev",
    np.polynomial.Legendre: "legendre",
    np.polynomial.Hermite: "hermite",
    np.polynomial.HermiteE: "hermite-e",
    np.polynomial.Laguerre: "laguerre",
}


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


def _hex_coefficients(coefficients: Any) -> list[tuple[str, str]]:
    return [(to_hex(real), to_hex(imag)) for real, imag in coefficient_list(coefficients)]


def _from_numpy_series(series: Any, control: _core.Control) -> _core.Input:
    basis = next(name for kind, name in _NUMPY_BASES.items() if isinstance(series, kind))
    ends = hex_ends(series.domain), hex_ends(series.window)
    return _core.from_series(_hex_coefficients(series.coef), basis, *ends, control)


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
    if isinstance(polynomial, str | bytes | os.PathLike):
        p, notes = _core.parse(read_text(polynomial), ascending, as_doubles, basis, hex_ends(domain), control)
        for note in notes:
            warnings.warn(note, stacklevel=4)
        return p
    if as_doubles:
        raise InputError("as_doubles is for text; a float is a double already")
    if isinstance(polynomial, (np.poly1d, *_NUMPY_BASES)):
        if ascending or basis != "monomial" or domain is not None:
            raise InputError("a NumPy polynomial has its own order, basis and domain")
        if not isinstance(polynomial, np.poly1d):
            return _from_numpy_series(polynomial, control)
    given = _hex_coefficients(polynomial)
    if basis == "monomial" and not ascending:
        given.reverse()
    return _core.from_series(given, basis, hex_ends(domain), None, control)
