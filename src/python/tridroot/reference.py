"""Reference answers for other software: eigenvalues with their Jordan blocks, and Gauss rules."""

from typing import Any

from . import _core
from .environment import in_default_environment
from .exact import exact_real, to_hex
from .inputs import Disc, Ends, hex_disc, hex_interval, whole
from .matrices import MatrixLike, to_matrix
from .results import GaussRule, Spectrum, builder


@in_default_environment
def eig(
    matrix: MatrixLike,
    *,
    digits: int = 16,
    real: bool = False,
    interval: Ends | None = None,
    within: Disc | None = None,
    doubles: bool = False,
    counts: bool = False,
    as_doubles: bool = False,
    threads: int = 0,
    timeout: float | None = None,
) -> Spectrum:
    """Every distinct eigenvalue in a proved disc, with its exact multiplicity and its Jordan blocks.

    `matrix` is text in any form that `tridroot eig` reads, a `pathlib.Path`, a list of rows, an array, or a
    matrix of SymPy's, SciPy's, mpmath's or python-flint's. Its entries are exact; a float is its binary
    value. The options are those of `solve`.
    """
    control = _core.Control(whole("threads", threads), timeout)
    digits, ends, disc = whole("digits", digits), hex_interval(interval), hex_disc(within)
    a = to_matrix(matrix, control, as_doubles=as_doubles)
    return builder.spectrum(_core.eig(a, digits, real, ends, disc, doubles, counts, control))


@in_default_environment
def gauss(
    family: str,
    n: int,
    *,
    alpha: Any = None,
    beta: Any = None,
    digits: int = 16,
    doubles: bool = False,
    threads: int = 0,
    timeout: float | None = None,
) -> GaussRule:
    """The Gauss rule with n nodes, both nodes and weights proved to `digits`.

    `family` is "legendre", "chebyshev", "jacobi", "laguerre" or "hermite". Laguerre's rule takes `alpha`, and
    Jacobi's both parameters. They are exact: a float is its binary value, and "0.1" is a tenth.
    """
    control = _core.Control(whole("threads", threads), timeout)
    a, b = (None if x is None else to_hex(exact_real(x)) for x in (alpha, beta))
    return builder.rule(_core.gauss(family, whole("n", n), a, b, whole("digits", digits), doubles, control))
