"""The roots as arrays of correctly rounded doubles, for one polynomial or for many."""

import inspect
import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from .environment import in_default_environment
from .errors import InputError, LimitError
from .inputs import PolynomialLike, hex_tolerance, refuse_masked, to_input, whole

Array: TypeAlias = NDArray[np.float64] | NDArray[np.complex128]

#: As a default, this leaves a parameter required in the signature, though another may stand in for it.
_NOT_GIVEN: Any = inspect.Parameter.empty
_UNLIMITED = _core.Control(0, None)
#: A table that must be converted is taken in slabs of about this many coefficients, which bounds the memory.
_SLAB_SIZE = 2**17


def _exact_roots(coefficients: PolynomialLike, tolerance: Any, control: _core.Control) -> Array:
    # With a decorator, the warnings of to_input would point into this file.
    with _core.DefaultEnvironment():
        p = to_input(coefficients, control, rational=tolerance is not None)
        if _core.degree(p) < 1:
            return np.empty(0)
        tolerance = hex_tolerance(tolerance)
        return _core.roots_array(
            _core.solve(p, 16, "auto", False, None, True, False, False, tolerance, control)
        )


def roots(
    coefficients: PolynomialLike = _NOT_GIVEN, *, tolerance: Any = None, p: PolynomialLike | None = None
) -> Array:
    """Stands in for `numpy.roots`: each root correctly rounded, and repeated by its multiplicity.

    The highest power comes first, and `p` is NumPy's name for `coefficients`. The order is that of `solve`,
    and the array is real if every root is. As in NumPy, leading zeros are dropped, trailing zeros give roots
    0 at the end, and the zero polynomial gives an empty array. For coefficients that were rounded,
    `tolerance` recovers multiple roots as in `solve`. Of a rational function, these are the zeros.
    """
    if (coefficients is _NOT_GIVEN) == (p is None):
        raise TypeError("roots() takes the coefficients once: by position, as coefficients= or as p=")
    given = coefficients if p is None else p
    if tolerance is None and (found := _core.roots_of_doubles(given, _UNLIMITED)) is not None:
        return found
    return _exact_roots(given, tolerance, _UNLIMITED)


def _stacked(given: list[Any] | tuple[Any, ...]) -> NDArray[Any]:
    rows: list[Any] = []
    for r, row in enumerate(given):
        refuse_masked(row)
        if hasattr(row, "__array__"):
            row = np.asarray(row)
            if row.dtype.kind in "mM":
                raise TypeError(f"row {r} holds times, not numbers")
        if not isinstance(row, list | tuple | range | np.ndarray) or getattr(row, "ndim", 1) != 1:
            raise InputError(
                f"row {r} is no flat list or array of coefficients; for one polynomial, use roots"
            )
        rows.append(row)
        if len(row) != len(rows[0]):
            raise InputError(f"row {r} is not as long as row 0; pad the shorter one with leading zeros")
    return np.array(rows, dtype=object)


def _table(array: Any) -> NDArray[Any]:
    """The rows as a plain array. Numbers of mixed types become objects, since one type could round them."""
    refuse_masked(array)
    if isinstance(array, list | tuple):
        array = _stacked(array)
    elif not hasattr(array, "__array__"):
        raise TypeError(f"an array or a list of rows was expected, not {type(array).__name__}")
    elif hasattr(array, "columns") and len(set(getattr(array, "dtypes", ()))) != 1:
        if not hasattr(array, "astype"):
            raise TypeError("a common type could round the columns of this data frame; give an array")
        array = array.astype(object)
    table = np.asarray(array)
    if table.ndim != 2 or table.shape[1] == 0:
        raise InputError(
            f"the array must have the shape (m, n + 1), a row for each polynomial, not {table.shape}"
        )
    return table


def _solve_each(rows: NDArray[Any], out: NDArray[np.complex128], first: int, control: _core.Control) -> None:
    """Solves rows that have a number that is no double."""
    out[:] = complex(math.nan, math.nan)
    for r, row in enumerate(rows):
        try:
            found = _exact_roots(row.tolist() if row.dtype == object else row, None, control)
        except (InputError, LimitError, TypeError) as error:
            raise type(error)(f"row {first + r}: {error}") from None
        out[r, : len(found)] = found


@in_default_environment
def roots_many(array: ArrayLike, threads: int = 0, *, timeout: float | None = None) -> NDArray[np.complex128]:
    """The roots of each row of an (m, n + 1) array, as an (m, n) complex array.

    Each row has the values that `roots` gives, in its order. A row with leading zeros has fewer roots, and
    ends in NaN. A row that is not finite is named in an InputError. `threads=0` uses every core, and
    `timeout` is in seconds.
    """
    control = _core.Control(whole("threads", threads), timeout)
    table = _table(array)
    count, width = table.shape
    out = np.empty((count, width - 1), dtype=np.complex128)
    in_place = table.dtype in (np.float64, np.complex128) and table.flags.c_contiguous and table.flags.aligned
    step = max(count if in_place else _SLAB_SIZE // width, 1)
    for first in range(0, count, step):
        rows, found = table[first : first + step], out[first : first + step]
        flat = rows.ravel().tolist() if rows.dtype == object else rows.ravel()
        if not _core.roots_of_rows(flat, found, first, control):
            _solve_each(rows, found, first, control)
    return out
