"""Converts whatever stands for a matrix in Python to the library's exact one."""

import os
from collections.abc import Iterable, Mapping, Set
from typing import Any, Protocol, TypeAlias

import numpy as np

from . import _core
from .errors import InputError
from .inputs import hex_parts, read_text, scalar, warn_of


class _HasRows(Protocol):
    def tolist(self) -> Any: ...


#: Text, the path of a file, a list of rows, an array, or a matrix of SymPy's, mpmath's or python-flint's.
#: Sparse matrices of SciPy's and frames of pandas are taken too.
MatrixLike: TypeAlias = str | bytes | os.PathLike[str] | Iterable[Any] | _HasRows


def _shape(value: Any) -> tuple[int, ...] | None:
    """The shape of an array or a matrix of any library. A list has none."""
    if hasattr(value, "nrows"):
        return value.nrows(), value.ncols()
    if hasattr(value, "shape"):
        return tuple(value.shape)
    return (value.rows, value.cols) if hasattr(value, "cols") else None


def _is_row(value: Any) -> bool:
    return isinstance(scalar(value), Iterable) and not isinstance(value, str | bytes | Set | Mapping)


def is_matrix(value: Any) -> bool:
    """Whether an object has rows and columns, and so is no list of coefficients."""
    if (shape := _shape(value)) is not None:
        is_vector = type(value).__module__.startswith("mpmath") and 1 in shape
        return len(shape) == 2 and not is_vector
    return isinstance(value, list | tuple) and any(
        isinstance(scalar(row), list | tuple | np.ndarray) for row in value[:1]
    )


def _rows(matrix: Any) -> Any:
    shape = _shape(matrix)
    if shape is None:
        if not _is_row(matrix):
            raise TypeError(f"a matrix was expected, not {type(matrix).__name__}")
        return matrix
    if len(shape) != 2:
        raise InputError(f"a matrix has two dimensions, and this has {len(shape)}")
    _core.require_square(*shape)
    if isinstance(matrix, np.ndarray):
        if np.ma.is_masked(matrix):
            raise InputError("a masked entry has no value; fill it in first")
        return np.asarray(matrix)
    if hasattr(matrix, "toarray"):
        return matrix.toarray()
    if not hasattr(matrix, "iloc"):
        return matrix.tolist()
    if set(matrix.index) == set(matrix.columns) and list(matrix.index) != list(matrix.columns):
        raise InputError("the rows have the names of the columns, but in another order; sort them alike")
    return matrix.to_numpy(dtype=object)  # A common type for the columns could round the integers.


def to_matrix(matrix: MatrixLike, control: _core.Control, *, as_doubles: bool = False) -> _core.Matrix:
    if isinstance(matrix, str | bytes | os.PathLike):
        parsed, notes = _core.parse_matrix(read_text(matrix), as_doubles, control)
        warn_of(notes, stacklevel=4)
        return parsed
    if as_doubles:
        raise InputError("as_doubles is for text; a float is a double already")
    rows = _core.MatrixRows()
    for number, row in enumerate(_rows(matrix), 1):
        if not _is_row(row):
            raise InputError(f"a square matrix is a list of rows, and item {number} is no row")
        if not rows.add_doubles(row):
            rows.add_exact([hex_parts(scalar(entry)) for entry in row])
    return rows.finish()
