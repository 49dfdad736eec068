"""Uses the whole Python package and the whole command of release 0.1.0, with values known from mathematics.

What was released keeps working, and keeps its meaning. So this file is only ever added to: if a change breaks
it, the change is wrong. New names, keywords, fields at the end, flags and keys do not break it.
"""

import csv
import dataclasses
import hashlib
import inspect
import json
import math
import os
import pickle
import subprocess
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import tridroot
from pytest import approx
from tridroot import GaussianRational

METHODS = ["auto", "tridiagonal", "companion", "arnoldi", "colleague", "aberth"]
MIXED = "(2x - 1)^3 (x^2 - 2) (x^2 + 1)"
ROUNDED = "1 -0.3 0.030000000000000006 -0.0010000000000000002"  # (x - 0.1)^3

REQUIRED = inspect.Parameter.empty
# For each function: the parameters that may be given by position, in order, and the others, with defaults.
SIGNATURES = {
    "solve": (
        {"polynomial": REQUIRED},
        {"digits": 16, "method": "auto", "basis": "monomial", "threads": 0}
        | dict.fromkeys(["real", "doubles", "counts", "ascending", "as_doubles"], False)
        | dict.fromkeys(["interval", "tolerance", "domain", "timeout"]),
    ),
    "roots": ({"coefficients": REQUIRED}, {"tolerance": None}),
    "tridiagonal": ({"polynomial": REQUIRED}, {"timeout": None}),
    "factors": ({"polynomial": REQUIRED}, {"timeout": None}),
    "coefficients": ({"polynomial": REQUIRED}, {}),
    "generate": ({"family": REQUIRED, "degree": REQUIRED}, {"seed": 1}),
    "zeros": (
        {"function": REQUIRED, "low": REQUIRED, "high": REQUIRED},
        {"digits": 16, "extrema": False, "timeout": None},
    ),
    "verify": ({"answer": REQUIRED}, {"timeout": None}),
    "grade": ({"polynomial": REQUIRED, "found": REQUIRED}, {"timeout": None}),
    "assert_roots": ({"polynomial": REQUIRED, "found": REQUIRED, "max_error": 1e-12}, {}),
}
FIELDS = {
    "GaussianRational": "real imag",
    "Root": "re im radius multiplicity real exact rounded uncertainty",
    "Counts": "left on_axis right inside on_circle outside",
    "Cluster": "re im radius count",
    "Fit": "merged leading backward_error condition clusters",
    "Solution": "roots degree digits certified counts fit json",
    "Tridiagonal": "matrix block_sizes gcd",
    "Zero": "x radius multiplicity certified at_end kind",
    "Zeros": "roots certified singularities json",
    "Verdict": "fault",
    "Match": "root multiplicity index given error ulps digits condition backward_error",
    "Grade": "matches missing spurious max_error backward_error text",
}
BASES = {
    "Error": [Exception],
    "InputError": [tridroot.Error, ValueError],
    "LimitError": [tridroot.Error, RuntimeError],
    "TimeLimitError": [tridroot.LimitError, TimeoutError],
}


def exact(polynomial, **options):
    return [root.exact for root in tridroot.solve(polynomial, **options).roots]


def holds_sqrt2(centre, radius):
    return (Fraction(centre) - Fraction(radius)) ** 2 <= 2 <= (Fraction(centre) + Fraction(radius)) ** 2


def test_names():
    assert {*SIGNATURES, *FIELDS, *BASES} <= set(tridroot.__all__)
    assert isinstance(tridroot.__version__, str)


@pytest.mark.parametrize("name", SIGNATURES)
def test_parameters_keep_their_names_order_and_defaults(name):
    positional, keywords = SIGNATURES[name]
    signature = inspect.signature(getattr(tridroot, name))
    released = positional | keywords
    assert {key: signature.parameters[key].default for key in released} == released
    assert list(signature.bind(*positional).arguments) == list(positional)
    signature.bind(**released)
    signature.bind(*(key for key, default in positional.items() if default is REQUIRED))


@pytest.mark.parametrize("name", FIELDS)
def test_results_keep_their_fields_and_are_plain_values(name):
    fields = {field: k for k, field in enumerate(FIELDS[name].split())}
    value = getattr(tridroot, name)(*fields.values())
    assert {field: getattr(value, field) for field in fields} == fields
    assert value == getattr(tridroot, name)(**fields) == pickle.loads(pickle.dumps(value))
    assert hash(value) == hash(dataclasses.replace(value))
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(value, next(iter(fields)), None)


def test_exceptions():
    for name, bases in BASES.items():
        assert all(issubclass(getattr(tridroot, name), base) for base in bases)
    for bad in ("x + y", [0], [1, math.nan]):
        with pytest.raises(tridroot.InputError):
            tridroot.solve(bad)
    with pytest.raises(tridroot.LimitError):
        tridroot.solve("x^1000000000000 - 1")
    with pytest.raises(tridroot.TimeLimitError):
        tridroot.solve(tridroot.generate("mandelbrot", 1023), digits=100_000, timeout=0.001)
    with pytest.raises(TypeError):
        tridroot.solve("x", digits=1.5)
    with pytest.warns(UserWarning):
        tridroot.solve("1,5")


def test_forms_of_a_polynomial(tmp_path):
    (tmp_path / "p.txt").write_text("2 -1")
    series = np.polynomial
    for half in (
        *("2x - 1", b"2x - 1", tmp_path / "p.txt", [2, -1], (1.0, -0.5), iter([2, -1]), ["1", "-1/2"]),
        *([Fraction(2), Decimal(-1)], [2j, -1j], [2 * 10**40, -(10**40)], np.array([2, -1])),
        *(np.poly1d([2, -1]), series.Polynomial([-1, 2]), series.Chebyshev([0, 1], domain=[0, 1])),
        *(series.Legendre([-1, 2]), series.Hermite([-1, 1]), series.HermiteE([-1, 2])),
        series.Laguerre([1, -2]),
    ):
        assert exact(half) == [Fraction(1, 2)]
    assert exact([-1, 2], ascending=True) == [Fraction(1, 2)]
    assert exact("x - 0.1", as_doubles=True) == [Fraction(0.1)]
    assert exact([0, 1], basis="chebyshev", domain=(0, 4)) == [2]


@pytest.mark.parametrize("method", METHODS)
def test_solve(method):
    solution = tridroot.solve(
        MIXED, digits=30, method=method, doubles=True, counts=True, threads=1, timeout=60
    )
    assert (solution.degree, solution.digits, solution.certified, solution.fit) == (7, 30, True, None)
    assert solution.counts == tridroot.Counts(1, 2, 4, 3, 2, 2)
    _, below, _, half, last = solution.roots
    assert half == tridroot.Root(Decimal("0.5"), Decimal(0), Decimal(0), 3, True, Fraction(1, 2), 0.5)
    assert holds_sqrt2(last.re, last.radius) and last.radius < Decimal("1.5e-30") and last.exact is None
    assert float(last) == last.rounded == math.sqrt(2)
    assert below.exact == GaussianRational(Fraction(0), Fraction(-1)) and not below.real
    assert complex(below) == complex(below.exact) == -1j
    with pytest.raises(TypeError):
        float(below)
    assert "0.5" in str(solution) and "<svg" in solution.svg() and json.loads(solution.json)["degree"] == 7


def test_solve_for_some_roots():
    assert exact(MIXED, real=True) == [None, Fraction(1, 2), None]
    assert exact(MIXED, interval=(0, "1/2")) == [Fraction(1, 2)]
    assert tridroot.Root(0, 0, 0, 1, True) == tridroot.Root(0, 0, 0, 1, True, None, None, None)


@pytest.mark.parametrize("tolerance", ["double", 1e-13, Fraction(1, 10**13)])
def test_solve_with_a_tolerance(tolerance):
    solution = tridroot.solve(ROUNDED, tolerance=tolerance)
    [root], fit = solution.roots, solution.fit
    assert (float(root), root.multiplicity, solution.certified) == (approx(0.1), 3, False)
    assert fit.merged and fit.leading == approx(1) and fit.backward_error < 1e-13 and fit.condition > 0
    [cluster] = fit.clusters
    assert cluster.count == 3 and abs(cluster.re - Decimal("0.1")) + abs(cluster.im) < cluster.radius
    assert 0 < root.uncertainty < 1e-12
    assert tridroot.roots(ROUNDED, tolerance=tolerance) == approx([0.1] * 3)


def test_roots():
    real, imaginary = tridroot.roots([0, 1, -2, 1, 0]), tridroot.roots([1, 0, 1])
    assert (real.tolist(), real.dtype) == ([1, 1, 0], np.float64)
    assert (imaginary.tolist(), imaginary.dtype) == ([-1j, 1j], np.complex128)
    assert tridroot.roots([0]).size == 0


def test_exact_functions():
    t = tridroot.tridiagonal("(x-1)^2 (x-2)", timeout=60)
    assert t.matrix == ((Fraction(4, 3), Fraction(2, 9)), (1, Fraction(5, 3)))
    assert (t.block_sizes, t.gcd) == ((1, 1), "x - 1")
    assert tridroot.factors("(x-1)^2 (x-2)", timeout=60) == [("x - 2", 1), ("x - 1", 2)]
    assert tridroot.coefficients("x/2 - i") == [Fraction(1, 2), GaussianRational(0, -1)]


def test_zeros():
    found = tridroot.zeros("sin(x^2 - 2)", 1, "pi/2", digits=30, timeout=60)
    [zero] = found.roots
    assert found.certified and found.singularities == () and json.loads(found.json)["digits"] == 30
    assert holds_sqrt2(zero.x, zero.radius) and float(zero) == math.sqrt(2)
    assert (zero.multiplicity, zero.certified, zero.at_end, zero.kind) == (1, True, False, None)
    assert tridroot.zeros("sin(x)", 1, "pi").roots[0].at_end
    assert [z.kind for z in tridroot.zeros("cos(x)", -1, 4, extrema=True).roots] == ["maximum", "minimum"]
    assert tridroot.zeros("x^3", -1, 1, extrema=True).roots[0].kind == "inflection"
    [(pole, radius)] = tridroot.zeros("tan(x)", 1, 2).singularities
    assert float(pole) == approx(math.pi / 2) and radius < 1e-6
    sampled = tridroot.zeros(math.sin, 1, 4)
    assert [float(z) for z in sampled.roots] == approx([math.pi]) and not sampled.certified


def test_verify(tmp_path):
    solution = tridroot.solve("x^2 - 2")
    (tmp_path / "a.json").write_text(solution.json)
    for answer in (solution, solution.json, solution.json.encode(), tmp_path / "a.json"):
        assert tridroot.verify(answer, timeout=60) == tridroot.Verdict("")
    assert tridroot.verify(tridroot.zeros("cos(x)", 1, 2))
    verdict = tridroot.verify(solution.json.replace("1.414", "1.415"))
    assert not verdict and verdict.fault


def test_grade():
    grade = tridroot.grade("x^2 - 4", [2.5, 100], timeout=60)
    [match] = grade.matches
    assert (match.root, match.multiplicity, match.index, match.given) == (2, 1, 0, 2.5)
    assert (match.error, match.ulps, match.digits) == approx((0.25, 2**50, math.log10(4)))
    assert (match.condition, match.backward_error) == approx((1, 9 / 41), rel=0.1)
    assert (grade.missing, grade.spurious, grade.max_error) == ((-2,), (100,), 0.25)
    assert grade.backward_error > 1 and str(grade) == grade.text and not grade.passes(1)
    assert tridroot.grade("x^2 - 4", "2.5\n-2").passes(max_error=0.3)
    tridroot.assert_roots("x^2 - 4", [2.5, -2], 0.3)
    with pytest.raises(AssertionError):
        tridroot.assert_roots("x^2 - 4", [2.5, -2])


FAMILIES = {
    ("wilkinson", 3): "(x-1)(x-2)(x-3)",
    ("chebyshev", 3): "4x^3 - 3x",
    ("legendre", 3): "(5x^3 - 3x)/2",
    ("hermite", 3): "8x^3 - 12x",
    ("laguerre", 2): "(x^2 - 4x + 2)/2",
    ("mandelbrot", 3): "x (x+1)^2 + 1",
    ("mignotte", 3): "x^3 - 2(1000x - 1)^2",
    ("cluster", 32): "x^32 + (100x + 1)^31",
    ("exponential", 3): "1 + x + x^2/2 + x^3/6",
    ("unity", 3): "x^3 - 1",
    ("geometric", 3): "(x-2)(x-4)(x-8)",
    ("ramp", 3): "1 + 2x + 3x^2 + 4x^3",
    ("one-root", 3): "(x-1)^3",
    ("four-roots", 10): "(x-1)^4 (x-2)^3 (x-3)^2 (x-4)",
}
# No formula gives the random families. These start the SHA-256 of the lists that the release wrote.
RANDOM_FAMILIES = {
    "random": "9a9f47a13cea",
    "scattered": "195de16995a6",
    "repeated": "f79a71ba4179",
    "random-power": "557edf83e7e2",
}


def test_generate():
    for (family, degree), formula in FAMILIES.items():
        assert tridroot.coefficients(tridroot.generate(family, degree)) == tridroot.coefficients(formula)
    assert tridroot.coefficients(tridroot.generate("random", 3, seed=7)) == [-61843, -29944, 49085, 42269]


# The command.


def command(*arguments, status=0, stdin=""):
    done = subprocess.run([os.environ["TRIDROOT"], *arguments], input=stdin, capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    return done.stdout


def answer(*arguments, **how):
    return json.loads(command(*arguments, "--format", "json", **how))


def table(*arguments, **how):
    return list(csv.reader(command(*arguments, "--format", "csv", **how).splitlines()))


def expect(found, released):
    """As ==, but an object may have more keys, and a type stands for any value of that type."""
    if isinstance(released, dict):
        for key, value in released.items():
            expect(found[key], value)
    elif isinstance(released, list):
        for item, value in zip(found, released, strict=True):
            expect(item, value)
    elif isinstance(released, type):
        assert isinstance(found, released)
    else:
        assert found == released and isinstance(found, bool) == isinstance(released, bool)


def test_command_help_and_exit_statuses():
    assert command("--version").startswith("tridroot ") and command("--help") == command("-h")
    command("x + y", status=2)
    command("x", "--no-such-flag", status=2)
    command("x^1000000000000 - 1", status=3)


@pytest.mark.parametrize(
    "arguments",
    [
        ["solve", "x - 1"],
        ["explain", "x - 1"],
        ["factor", "x - 1"],
        ["zeros", "x - 1", "--interval", "0", "2"],
        ["grade", "x - 1", "1"],
    ],
)
def test_command_flags_in_common(arguments):
    assert command(*arguments, "--threads", "1", "--timeout", "60", "--format", "text") == command(*arguments)
    assert command(arguments[0], "--help") == command(arguments[0], "-h")


@pytest.mark.parametrize("name", ["solve", "explain", "factor", "grade"])
def test_command_flags_for_reading(name):
    def read(text, *flags):
        return answer(name, text, *["2"] * (name == "grade"), *flags)

    assert read("-2 1", "--ascending", "--basis", "monomial") == read("x - 2")
    assert read("1 -2.00000000000000000001", "--as-doubles") == read("x - 2")
    series = ["0 1", "--basis", "chebyshev", "--domain", "1"]
    assert read(*series, "3") != read(*series, "4")


@pytest.mark.parametrize("method", METHODS)
def test_command_solve(method):
    flags = ["--digits", "20", "--method", method, "--interval", "0", "1", "--doubles", "--counts", "--stats"]
    root = {"re": "0.5", "im": "0", "radius": "0", "multiplicity": 2, "real": True, "exact": "1/2"}
    expect(
        answer("solve", "(2x - 1)^2 (x^2 + 1)", *flags),
        {
            "format": "tridroot/1",
            "polynomial": {"basis": "monomial", "ascending": ["1", "-4", "5", "-4", "4"]},
            "degree": 4,
            "digits": 20,
            "certified": True,
            "real_only": True,
            "interval": ["0", "1"],
            "counts": {"left": 0, "on_axis": 2, "right": 2, "inside": 2, "on_circle": 2, "outside": 0},
            "roots": [root | {"re_double": "0x1p-1", "im_double": "0x0p+0"}],
            "excluded": [{"exact": "-i", "real": False}, {"exact": "i", "real": False}],
        },
    )


def test_command_solve_other_inputs_and_outputs(tmp_path):
    (tmp_path / "p.txt").write_text("x^3 + x")
    rows = table(tmp_path / "p.txt", "--real", "--doubles", "--plot", tmp_path / "p.svg")
    assert rows[0] == ["re", "im", "radius", "multiplicity", "real", "re_double", "im_double"]
    assert rows[1:] == [["0", "0", "0", "1", "true", "0x0p+0", "0x0p+0"]]
    assert "<svg" in (tmp_path / "p.svg").read_text()
    series = {"basis": "chebyshev", "domain": ["0", "4"], "ascending": ["0", "1"]}
    found = answer("-", "--basis", "chebyshev", "--domain", "0", "4", stdin="0 1")
    expect(found, {"polynomial": series, "roots": [{"exact": "2"}]})


@pytest.mark.parametrize("tolerance", ["double", "1e-13"])
def test_command_solve_with_a_tolerance(tolerance):
    expect(
        answer(ROUNDED, "--tolerance", tolerance),
        {"certified": False, "merged": True, "leading": "1"}
        | {"tolerance": str, "backward_error": str, "condition": str}
        | {"roots": [{"re": "0.1", "multiplicity": 3, "uncertainty": str}]}
        | {"clusters": [{"re": str, "im": "0", "radius": str, "count": 3}]},
    )


def test_command_batch():
    lines = command("--batch", "-", stdin="x - 1\nx + y\n1,5\n", status=2).splitlines()
    expect(
        map(json.loads, lines),
        [
            {"line": 1, "format": "tridroot/1", "roots": [{"exact": "1"}]},
            {"line": 2, "error": str, "status": 2},
            {"line": 3, "remark": str, "roots": [{"exact": "-5"}]},
        ],
    )


def test_command_explain():
    p, balancing = "(x-1)^2 (x-2)", {"balanced": list, "condition": str, "balanced_condition": str}
    level = {
        "remainders": ["x^3 - 4x^2 + 5x - 2", "x^2 - (8/3)x + 5/3", "x - 1"],
        "quotients": ["x - 4/3", "x - 5/3"],
        "beta": ["2/9"],
        "block_sizes": [1, 1],
        "gcd": "x - 1",
        "matrix": [["4/3", "2/9"], ["1", "5/3"]],
    }
    factors = [{"factor": "x - 2", "multiplicity": 1}, {"factor": "x - 1", "multiplicity": 2}]
    for method in ("auto", "tridiagonal"):
        found = answer("explain", p, "--method", method)
        expect(found, {"polynomial": str, "levels": [level | balancing, {"gcd": "1"}], "factors": factors})
    companion = {"matrix": [["3", "1"], ["-2", "0"]], "last_row_form": [["0", "1"], ["-2", "3"]]}
    found = answer("explain", "x^2 - 3x + 2", "--method", "companion", "--steps", "2")
    expect(found, {"companion": companion | balancing | {"iterates": [list, list]}})
    expect(answer("explain", p, "--method", "arnoldi"), {"arnoldi": {"matrix": [list] * 2, "balanced": list}})
    colleague = {"matrix": [["0", "1"], ["1/2", "0"]], "balanced": list}
    expect(answer("explain", "2x^2 - 1", "--method", "colleague"), {"colleague": colleague})


def test_command_factor():
    expect(answer("factor", "(x-1)^2"), {"factors": [{"factor": "x - 1", "degree": 1, "multiplicity": 2}]})
    assert table("factor", "(x-1)^2") == [["multiplicity", "factor"], ["2", "x - 1"]]


def test_command_zeros():
    zero = {"re": "0", "im": "0", "radius": "0", "multiplicity": 1, "real": True}
    expect(
        answer("zeros", "tan(x)", "--interval", "-1", "2", "--digits", "20"),
        {"format": "tridroot/1", "function": "tan(x)", "interval": ["-1", "2"], "extrema": False}
        | {"digits": 20, "certified": False, "singularities": [{"x": str, "radius": str}]}
        | {"roots": [zero | {"certified": True, "at_end": False}]},
    )
    turns = ["zeros", "cos(x)", "--interval", "-1", "pi/2", "--extrema"]
    expect(answer(*turns), {"extrema": True, "certified": True, "roots": [zero | {"kind": "maximum"}]})
    assert table(*turns)[0] == [*zero, "certified", "at_end", "kind"]


# As the release wrote it. Every later release reads it.
STORED = """{"format": "tridroot/1", "polynomial": {"basis": "monomial", "ascending": ["-2", "0", "1"]},
"degree": 2, "digits": 16, "certified": true, "real_only": true, "interval": ["0", "2"],
"roots": [{"re": "1.41421356237309505", "im": "0", "radius": "1e-17", "multiplicity": 1, "real": true}],
"excluded": [{"re": "-1.41421356237309505", "im": "0", "radius": "1e-17", "multiplicity": 1, "real": true}]}
"""


def test_command_verify():
    assert command("verify", "-", "--threads", "1", "--timeout", "60", stdin=STORED) == "verified\n"
    command("verify", "-", stdin=STORED.replace("1.414", "1.415"), status=1)
    command("verify", "-", stdin=command("--batch", "-", stdin="x - 1\nx^2 - 2\n"))
    assert answer("-", stdin=STORED)["polynomial"]["ascending"] == ["-2", "0", "1"]


def test_command_grade(tmp_path):
    root, given = {"re": "2", "im": "0", "multiplicity": 1}, {"given_re": "2.5", "given_im": "0"}
    figures = {"error": 0.25, "ulps": approx(2**50), "digits": approx(math.log10(4))}
    figures |= {"condition": approx(1, rel=0.1), "backward_error": approx(9 / 41, rel=0.1)}
    expect(
        answer("grade", "x^2 - 4", "-", stdin="2.5\n100\n", status=1),
        {"max_error": 0.25, "backward_error": float, "matches": [root | {"index": 0} | given | figures]}
        | {"missing": [root | {"re": "-2"}], "spurious": [{"index": 1, "given_re": "100", "given_im": "0"}]},
    )
    header, *rows = table("grade", "x^2 - 4", "2.5\n100", status=1)
    assert header == ["status", *root, *given, *figures]
    assert [row[0] for row in rows] == ["matched", "missing", "spurious"]
    command("grade", "x - 2", "2.5", "--max-error", "0.2", status=1)
    command("grade", "x - 2", "2.5", "--max-error", "0.3", "--plot", tmp_path / "g.svg")
    assert "<svg" in (tmp_path / "g.svg").read_text()


def test_command_generate():
    wilkinson = ["generate", "wilkinson", "2", "--threads", "1", "--timeout", "60"]
    assert command(*wilkinson) == command(*wilkinson, "--format", "expression") == "x^2 - 3x + 2\n"
    assert command(*wilkinson, "--format", "list") == "1\n-3\n2\n"
    assert answer("-", stdin=command(*wilkinson, "--format", "pol")) == answer("x^2 - 3x + 2")
    polynomial = {"basis": "monomial", "ascending": ["2", "-3", "1"]}
    expect(answer(*wilkinson), {"format": "tridroot/1", "polynomial": polynomial, "degree": 2})
    for family, digest in RANDOM_FAMILIES.items():
        text = command("generate", family, "60", "--seed", "7", "--format", "list")
        assert hashlib.sha256(text.encode()).hexdigest().startswith(digest)
