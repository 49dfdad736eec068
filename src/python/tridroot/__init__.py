"""Every root of a polynomial, with its exact multiplicity and a proved error disc.

>>> import tridroot
>>> tridroot.roots([1, -3, 3, -1])
array([1., 1., 1.])
"""

from . import _core
from .api import (
    assert_roots,
    coefficients,
    count,
    factors,
    generate,
    grade,
    residue,
    solve,
    tridiagonal,
    verify,
    zeros,
)
from .arrays import roots, roots_many
from .errors import Error, InputError, LimitError, TimeLimitError
from .exact import GaussianRational
from .results import (
    Cluster,
    Counts,
    Fit,
    Grade,
    Match,
    ProvedNumber,
    Root,
    RootCount,
    Solution,
    Tridiagonal,
    Verdict,
    Zero,
    Zeros,
)

__version__: str = _core.version

__all__ = [
    "Cluster",
    "Counts",
    "Error",
    "Fit",
    "GaussianRational",
    "Grade",
    "InputError",
    "LimitError",
    "Match",
    "ProvedNumber",
    "Root",
    "RootCount",
    "Solution",
    "TimeLimitError",
    "Tridiagonal",
    "Verdict",
    "Zero",
    "Zeros",
    "assert_roots",
    "coefficients",
    "count",
    "factors",
    "generate",
    "grade",
    "residue",
    "roots",
    "roots_many",
    "solve",
    "tridiagonal",
    "verify",
    "zeros",
]
