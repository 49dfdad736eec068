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
from .reference import eig, gauss
from .results import (
    Cluster,
    Counts,
    Eigenvalue,
    Fit,
    GaussRule,
    Grade,
    Match,
    Node,
    ProvedNumber,
    Root,
    RootCount,
    Solution,
    Spectrum,
    Tridiagonal,
    Verdict,
    Zero,
    Zeros,
)

__version__: str = _core.version

__all__ = [
    "Cluster",
    "Counts",
    "Eigenvalue",
    "Error",
    "Fit",
    "GaussRule",
    "GaussianRational",
    "Grade",
    "InputError",
    "LimitError",
    "Match",
    "Node",
    "ProvedNumber",
    "Root",
    "RootCount",
    "Solution",
    "Spectrum",
    "TimeLimitError",
    "Tridiagonal",
    "Verdict",
    "Zero",
    "Zeros",
    "assert_roots",
    "coefficients",
    "count",
    "eig",
    "factors",
    "gauss",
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
