"""Chebyshev and Legendre series and functions, beside NumPy and Chebfun, in process."""

import statistics
import subprocess
import sys
import timeit

import numpy as np
from measure import measure, print_header, print_row


def timed(find):
    """Median seconds, and the number of roots found."""
    return statistics.median(timeit.repeat(find, number=1, repeat=5)), len(find())


def compare(build, folder):
    from chebpy import chebfun

    def series_file(degree):
        terms = np.random.default_rng(1).uniform(-1, 1, degree + 1)
        path = folder / f"series {degree}.txt"
        path.write_text("\n".join(float(term).hex() for term in terms))
        return terms, path

    terms, path = series_file(1000)
    program = build / "tests/bench/chebyshev"
    lines = subprocess.run([program, path], check=True, capture_output=True, text=True).stdout.splitlines()
    by_numpy = timed(lambda: np.polynomial.chebyshev.chebroots(terms))
    by_chebfun = timed(lambda: chebfun(lambda x: -np.sin(x) * np.cos(x) * np.exp(x / 100), [0, 1000]).roots())
    rows = [
        ("`real_roots`, degree 1000", "NumPy `chebroots`", by_numpy),
        ("`solve`, degree 1000", "NumPy `chebroots`", by_numpy),
        ("`zeros` of a callable", "chebfun", by_chebfun),
    ]
    print_header("Call", "Seconds", "Roots", "Rival", "Seconds", "Roots", "Ratio")
    for (name, rival, (theirs, their_count)), line in zip(rows, lines, strict=True):
        ours, count = float(line.split()[0]), line.split()[1]
        print_row(name, f"{ours:.3g}", count, rival, f"{theirs:.3g}", their_count, f"{theirs / ours:.3g}")

    _, path = series_file(10000)
    print_header("Degree 10,000, whole process", "tridroot")
    print_row("`real_roots`", measure([program, path, "once"], 600))
    print_row("`solve`", measure([build / "tridroot", path, "--basis", "chebyshev"], 600))


def compare_legendre(build):
    sys.path.insert(0, str(build / "src/python"))
    import tridroot

    degree = 1000
    terms = np.random.default_rng(1).uniform(-1, 1, degree + 1)
    print_header("Legendre series, degree 1000", "`tridroot.solve`", "NumPy `legroots`", "Ratio")
    for name, last in (("random", 1), ("decaying to 1e-16", 1e-16)):
        c = terms * np.geomspace(1, last, degree + 1)
        ours, _ = timed(lambda c=c: tridroot.solve(np.polynomial.Legendre(c)).roots)
        theirs, _ = timed(lambda c=c: np.polynomial.legendre.legroots(c))
        print_row(name, f"{ours:.3g}", f"{theirs:.3g}", f"{theirs / ours:.3g}")
