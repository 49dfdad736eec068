"""Answers, as plain values that compare and pickle.

solution.cpp fills in a Solution, a Spectrum, a GaussRule and their parts, by the order of their fields. The
others are read from JSON.
"""

import json
import math
import sys
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from .environment import in_default_environment
from .exact import GaussianRational


@dataclass(frozen=True)
class Root:
    """The closed disc about re + i im holds this root and no other."""

    re: Decimal
    im: Decimal
    radius: Decimal
    multiplicity: int
    real: bool
    #: Set if and only if the root is a Gaussian rational; with irrational coefficients it may be missing.
    exact: Fraction | GaussianRational | None = None
    #: With doubles=True: each part of the root itself, correctly rounded.
    rounded: complex | None = None
    #: With a tolerance: about how far it lets the root move.
    uncertainty: Decimal | None = None

    @in_default_environment
    def __complex__(self) -> complex:
        """The centre, rounded."""
        return complex(float(self.re), float(self.im))

    @in_default_environment
    def __float__(self) -> float:
        """The centre of a real root, rounded."""
        if not self.real:
            raise TypeError("this root is not real; use complex()")
        return float(self.re)


@dataclass(frozen=True)
class ProvedNumber:
    """A number that is proved to lie in the closed disc about re + i im."""

    re: Decimal
    im: Decimal
    radius: Decimal
    #: Set if the coefficients, and the pole, are Gaussian rationals.
    exact: Fraction | GaussianRational | None = None

    @in_default_environment
    def __complex__(self) -> complex:
        """The centre, rounded."""
        return complex(float(self.re), float(self.im))


@dataclass(frozen=True)
class Counts:
    """How many roots, with multiplicity, lie on and beside the imaginary axis and the unit circle."""

    left: int
    on_axis: int
    right: int
    inside: int
    on_circle: int
    outside: int


@dataclass(frozen=True)
class RootCount:
    """How many roots there are: `distinct` ones, and the `total` with multiplicity."""

    distinct: int
    total: int


@dataclass(frozen=True)
class Cluster:
    """Every polynomial within the tolerance has `count` roots in this closed disc."""

    re: Decimal
    im: Decimal
    radius: Decimal
    count: int


@dataclass(frozen=True)
class Fit:
    """The roots are those of a polynomial that is proved to be within `backward_error` of the input."""

    merged: bool
    leading: Fraction | GaussianRational
    backward_error: Decimal
    condition: Decimal
    clusters: tuple[Cluster, ...]


@dataclass(frozen=True)
class Solution:
    """The distinct roots, ordered by re, then |im|, then im. str() gives the command's table.

    For a rational function, `roots`, `degree` and `counts` are those of its numerator in lowest terms.
    """

    roots: tuple[Root, ...]
    degree: int
    digits: int
    certified: bool
    counts: Counts | None
    fit: Fit | None
    #: The answer as the command writes it, to store and to `verify`.
    json: str = field(repr=False)
    #: The roots of the denominator, chosen and ordered as `roots` are. None for a polynomial.
    poles: tuple[Root, ...] | None = None
    pole_counts: Counts | None = None
    #: With residues=True: (pole, order, c) for each term c / (x - pole)^order. Every pole is here, even one
    #: that `real`, `interval` or `within` leaves out of `poles`.
    residues: tuple[tuple[Root, int, ProvedNumber], ...] | None = None
    #: With residues=True: the polynomial that is added to those terms, highest power first.
    direct: tuple[ProvedNumber, ...] | None = None

    def __str__(self) -> str:
        return _core.text(self.json)

    def svg(self) -> str:
        """The roots in the plane."""
        return _core.plot(self.json)


@dataclass(frozen=True)
class Eigenvalue(Root):
    """A root of the characteristic polynomial. Its `multiplicity` is the algebraic one."""

    #: The sizes of its Jordan blocks, largest first. Their number is the geometric multiplicity.
    jordan: tuple[int, ...] = ()


@dataclass(frozen=True)
class Spectrum:
    """The distinct eigenvalues, ordered as the roots of a Solution are. str() gives the command's table."""

    roots: tuple[Eigenvalue, ...]
    order: int
    digits: int
    #: Whether every block has size 1, also those of the eigenvalues that are not listed.
    diagonalisable: bool
    counts: Counts | None
    #: The answer as the command writes it, to store and to `verify`.
    json: str = field(repr=False)

    def __str__(self) -> str:
        return _core.spectrum_text(self.json)

    def svg(self) -> str:
        """The eigenvalues in the plane."""
        return _core.spectrum_plot(self.json)


@dataclass(frozen=True)
class Node(Root):
    """A node of a Gauss rule, whose true weight is within `weight_radius` of `weight`."""

    weight: Decimal = Decimal(0)
    weight_radius: Decimal = Decimal(0)
    #: With doubles=True: the true weight, correctly rounded. Beyond double's range it is 0 or infinite.
    weight_rounded: float | None = None


@dataclass(frozen=True)
class GaussRule:
    """The nodes in rising order, each with its weight. str() gives the command's table."""

    roots: tuple[Node, ...]
    family: str
    alpha: Fraction
    beta: Fraction
    digits: int
    #: The answer as the command writes it, to store and to `verify`.
    json: str = field(repr=False)

    def __str__(self) -> str:
        return _core.rule_text(self.json)

    @in_default_environment
    def arrays(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """The nodes and the weights, as SciPy gives them. With doubles=True they are correctly rounded."""
        nodes = [float(x.re) if x.rounded is None else x.rounded.real for x in self.roots]
        weights = [float(x.weight) if x.weight_rounded is None else x.weight_rounded for x in self.roots]
        return np.array(nodes), np.array(weights)


@dataclass(frozen=True)
class Tridiagonal:
    """The exact matrix whose eigenvalues are the distinct roots; a block above size 1 is a look-ahead."""

    matrix: tuple[tuple[Fraction | GaussianRational, ...], ...]
    block_sizes: tuple[int, ...]
    #: gcd(p, p'), as a formula.
    gcd: str


@dataclass(frozen=True)
class Zero:
    """If `certified`, exactly one distinct zero is within `radius` of x, and has this multiplicity."""

    x: Decimal
    radius: Decimal
    multiplicity: int
    certified: bool
    #: Whether the zero cannot be told from an end of the interval, and so may lie just outside.
    at_end: bool
    #: With extrema=True: "minimum", "maximum" or "inflection".
    kind: str | None

    @in_default_environment
    def __float__(self) -> float:
        return float(self.x)


@dataclass(frozen=True)
class Zeros:
    """If `certified`, every zero is proved, and the interval has no other."""

    roots: tuple[Zero, ...]
    certified: bool
    #: (x, radius) of each pole or other place at which nothing is claimed.
    singularities: tuple[tuple[Decimal, Decimal], ...]
    json: str = field(repr=False)


@dataclass(frozen=True)
class Verdict:
    """True if every claim of the answer is proved; if not, `fault` says why."""

    fault: str
    #: "independent", or "solver" for the solver's own certifier.
    checker: str = field(default="independent", compare=False)

    def __bool__(self) -> bool:
        return not self.fault


@dataclass(frozen=True)
class Match:
    """A true root and the value given for it. `index` is the place of that value among those given."""

    root: complex
    multiplicity: int
    index: int
    given: complex
    error: float
    ulps: float
    digits: float
    condition: float
    backward_error: float


@dataclass(frozen=True)
class Grade:
    """Another solver's roots, scored. Errors are relative. str() gives the command's table.

    For a matrix they are relative to its `norm`, and conditions and backward errors are NaN.
    """

    matches: tuple[Match, ...]
    missing: tuple[complex, ...]
    spurious: tuple[complex, ...]
    max_error: float
    backward_error: float
    text: str = field(repr=False)
    norm: Decimal | None = None

    def __str__(self) -> str:
        return self.text

    @in_default_environment
    def passes(self, max_error: float) -> bool:
        return not self.missing and not self.spurious and self.max_error <= max_error


builder = _core.SolutionBuilder(sys.modules[__name__])
read_solution = builder.solution


def read_zeros(text: str) -> Zeros:
    a = json.loads(text)
    roots = tuple(
        Zero(
            Decimal(z["re"]),
            Decimal(z["radius"]),
            z["multiplicity"],
            z["certified"],
            z["at_end"],
            z.get("kind"),
        )
        for z in a["roots"]
    )
    places = tuple((Decimal(s["x"]), Decimal(s["radius"])) for s in a["singularities"])
    return Zeros(roots, a["certified"], places, text)


def read_grade(text: str, table: str) -> Grade:
    def value(item: dict[str, Any], prefix: str = "") -> complex:
        return complex(float(item[prefix + "re"]), float(item[prefix + "im"]))

    def figure(item: dict[str, Any], key: str) -> float:
        if "norm" in a and key in {"condition", "backward_error"}:
            return math.nan
        return math.inf if item[key] is None else float(item[key])

    a = json.loads(text)
    keys = ("error", "ulps", "digits", "condition", "backward_error")
    return Grade(
        tuple(
            Match(
                value(m), m["multiplicity"], m["index"], value(m, "given_"), *(figure(m, key) for key in keys)
            )
            for m in a["matches"]
        ),
        tuple(value(item) for item in a["missing"]),
        tuple(value(item, "given_") for item in a["spurious"]),
        figure(a, "max_error"),
        figure(a, "backward_error"),
        table,
        Decimal(a["norm"]) if "norm" in a else None,
    )
