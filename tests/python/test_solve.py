import ctypes
import doctest
import math
import pickle
import platform
import signal
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import tridroot


def exact_roots(polynomial, **options):
    return [(r.exact, r.multiplicity) for r in tridroot.solve(polynomial, **options).roots]


@pytest.mark.parametrize(
    "coefficients",
    [
        [1, -3, 2],
        [0, 0, 1, 0, 4, 0, 0],
        [1.0, 1j],
        (2, 1),
        np.array([1, -6, 11, -6], dtype=np.int8),
        np.poly1d([1, -5, 0]),
        np.array([1, -0.5], dtype=np.float32),
        [5],
        [],
        [0, 0],
        [1, 0, 0],
    ],
)
def test_roots_stands_in_for_numpy(coefficients):
    ours, theirs = tridroot.roots(coefficients), np.roots(coefficients)
    assert ours.shape == theirs.shape
    assert ours.dtype == (np.complex128 if np.iscomplex(theirs).any() else np.float64)
    assert list(ours == 0) == list(theirs == 0)
    np.testing.assert_allclose(np.sort(ours), np.sort(theirs), atol=1e-12)


def test_roots_are_correctly_rounded_and_repeated():
    assert list(tridroot.roots(np.poly([1] * 10))) == [1] * 10
    for n in (2, 3, 5, 1e-300):
        assert list(tridroot.roots([1, 0, -n])) == [-math.sqrt(n), math.sqrt(n)]
    assert list(tridroot.roots(np.poly([0.1, 0.1, 0.1, 0.7]), tolerance=1e-13)) == [0.1, 0.1, 0.1, 0.7]


def test_numpy_poly_with_cancellation_needs_only_a_modest_tolerance():
    fifth_roots = np.exp(2j * np.pi * np.arange(5) / 5)
    answer = tridroot.solve(np.poly(np.repeat(fifth_roots, 3)), tolerance=1e-11)
    assert [r.multiplicity for r in answer.roots] == [3] * 5
    assert not answer.certified
    assert 0 < answer.fit.backward_error <= Decimal("1e-11")
    assert [c.count for c in answer.fit.clusters] == [3] * 5


def test_every_kind_of_number_is_exact(tmp_path):
    huge = 10**6000 + 1
    assert exact_roots([1, -huge]) == [(huge, 1)]
    assert exact_roots([1.0, -(2**60 + 1)]) == [(2**60 + 1, 1)]
    assert exact_roots([Fraction(3), Decimal("-0.1")]) == [(Fraction(1, 30), 1)]
    assert exact_roots([1, -0.1]) == [(Fraction(0.1), 1)] == exact_roots("1 -0.1", as_doubles=True)
    assert exact_roots(["1/3", 1], ascending=True) == [(Fraction(-1, 3), 1)]
    assert exact_roots([2, -1j]) == [(tridroot.GaussianRational(0, Fraction(1, 2)), 1)]
    assert exact_roots([0, 1], basis="chebyshev", domain=(0, 3)) == [(Fraction(3, 2), 1)]
    (tmp_path / "p.csv").write_text("coefficients\n1\n-2\n1\n", encoding="utf-16")
    with pytest.warns(UserWarning, match="heading"):
        assert exact_roots(tmp_path / "p.csv") == [(1, 2)]


@pytest.mark.parametrize("kind", ["Polynomial", "Chebyshev", "Legendre", "Hermite", "HermiteE", "Laguerre"])
@pytest.mark.parametrize("mapping", [{}, {"domain": [2, 7]}, {"domain": [3, -1], "window": [0, 2]}])
def test_numpy_polynomials_keep_their_order_basis_and_domain(kind, mapping):
    series = getattr(np.polynomial, kind)([1, -2, 0.5, 3 + 1j, 1], **mapping)
    tridroot.assert_roots(series, series.roots(), 1e-10)


@pytest.mark.parametrize(
    ("basis", "root"),
    [
        ("legendre", "-1/4"),
        ("chebyshev-u", "-1/8"),
        ("hermite", "-1/8"),
        ("hermite-e", "-1/4"),
        ("laguerre", "5/4"),
        ("bernstein", "-1/3"),
    ],
)
def test_other_bases_start_at_index_zero_and_take_no_tolerance(basis, root):
    for given in ([1, 4], "1 4"):
        assert exact_roots(given, basis=basis) == [(Fraction(root), 1)]
        with pytest.raises(tridroot.InputError, match="would measure other coefficients"):
            tridroot.solve(given, basis=basis, tolerance=1e-9)


def test_a_long_legendre_series_has_numpys_roots():
    series = np.polynomial.Legendre(np.random.default_rng(1).uniform(-1, 1, 101), domain=[0, 3])
    tridroot.assert_roots(series, series.roots(), 1e-9)


def test_a_numpy_series_is_stored_and_fitted_in_powers():
    series = np.polynomial.Legendre.fromroots([0.1, 0.1, 0.7])
    assert '"basis": "monomial"' in tridroot.solve(series).json
    assert [r.multiplicity for r in tridroot.solve(series, tolerance=1e-12).roots] == [2, 1]


@pytest.mark.parametrize("end", [math.inf, np.float32("inf"), Decimal("inf"), "inf", "oo"])
def test_an_end_of_an_interval_may_be_infinite(end):
    assert exact_roots("x^2 - 1", interval=(0, end)) == [(1, 1)]
    answer = tridroot.solve("x^2 - 1", interval=(-math.inf, end))
    assert "2 distinct real roots in (-inf, inf)" in str(answer)
    assert tridroot.verify(answer, strict=True)
    with pytest.raises(tridroot.InputError, match="lower end first"):
        tridroot.solve("x", interval=(end, 0))
    with pytest.raises(tridroot.InputError, match="finite ends"):
        tridroot.zeros("sin(x)", 0, end)


def test_options_and_results():
    answer = tridroot.solve(
        "(x^2 - 2)^2 (x^2 + 1)", digits=40, interval=(0, "3/2"), counts=True, method="arnoldi"
    )
    (root,) = answer.roots
    assert (
        (Fraction(root.re) - Fraction(root.radius)) ** 2
        < 2
        < (Fraction(root.re) + Fraction(root.radius)) ** 2
    )
    assert root.radius < Decimal("1.5e-40")
    assert complex(root) == math.sqrt(2)
    assert answer.counts == tridroot.Counts(2, 2, 2, 0, 2, 4)
    assert "1 distinct real root in [0, 1.5]" in str(answer)
    assert answer.svg().startswith("<svg")
    assert tridroot.verify(answer)
    assert tridroot.verify(answer, strict=True).checker == "independent"
    assert tridroot.verify(tridroot.zeros("sin(x)", 1, 4)).checker == "solver"
    verdict = tridroot.verify(answer.json.replace('"1.41421', '"1.41422'))
    assert not verdict
    assert "root 1" in verdict.fault
    assert tridroot.factors("x^3 - x^2") == [("x - 1", 1), ("x", 2)]
    assert tridroot.generate("chebyshev", 2) == "2x^2 - 1"


def test_the_tridiagonal_form_is_that_of_the_paper():
    t = tridroot.tridiagonal("(z - 1)^9 (z - 2)")
    assert t.matrix == ((Fraction(11, 10), Fraction(9, 100)), (1, Fraction(19, 10)))
    assert tridroot.tridiagonal([1, 1, 0, 0, 0, 1, -1]).block_sizes == (1, 1, 2, 1, 1)


def test_zeros_of_a_formula_and_of_a_callable():
    proved = tridroot.zeros("sin(x)", 0.5, "2*pi + 1")
    assert proved.certified
    assert [float(z) for z in proved.roots] == [math.pi, 2 * math.pi]
    found = tridroot.zeros(np.sin, 0, 5, extrema=True)
    assert not found.certified
    assert [(round(float(z), 9), z.kind) for z in found.roots] == [
        (1.570796327, "maximum"),
        (4.71238898, "minimum"),
    ]
    with pytest.raises(ZeroDivisionError):
        tridroot.zeros(lambda x: 1 / x, 0, 1)


def test_assert_roots_fails_numpy_on_a_multiple_root():
    p = np.poly([1] * 10)
    with pytest.raises(AssertionError, match="largest relative error"):
        tridroot.assert_roots(p, np.roots(p))
    result = tridroot.grade([1, -3, 2], "[1.5]")
    assert (result.missing, result.matches[0].error, result.backward_error) == ((1,), 0.25, math.inf)


def test_results_and_errors_pickle():
    for result in [
        tridroot.solve("x^3 - i", doubles=True),
        tridroot.solve([1, 2, 1.0000001], tolerance=1e-6),
        tridroot.zeros("tan(x)", 0, 2),
        tridroot.grade("x", [0]),
        tridroot.tridiagonal("x^2 - i"),
    ]:
        assert pickle.loads(pickle.dumps(result)) == result
    assert type(pickle.loads(pickle.dumps(tridroot.TimeLimitError("late")))) is tridroot.TimeLimitError


@pytest.mark.parametrize(
    ("error", "polynomial", "options"),
    [
        (ValueError, "x +", {}),
        (ValueError, [0], {}),
        (ValueError, [1, math.nan], {}),
        (ValueError, [1, Decimal("inf")], {}),
        (ValueError, np.eye(2), {}),
        (ValueError, "x", {"method": "newton"}),
        (ValueError, "x", {"digits": 0}),
        (ValueError, [1, 2], {"domain": (0, 1)}),
        (ValueError, "x", {"interval": (0, 1j)}),
        (TypeError, [1, None], {}),
        (TypeError, {1, 2}, {}),
        (tridroot.LimitError, "x^99999999999", {}),
        (TimeoutError, "x^200000 + x + 1", {"timeout": 0.1, "method": "aberth"}),
    ],
)
def test_errors_are_ordinary_exceptions(error, polynomial, options):
    with pytest.raises(error):
        tridroot.solve(polynomial, **options)


def test_ctrl_c_stops_a_solve_that_has_released_the_gil():
    # The timer's thread can only send the signal if it gets to run during the solve.
    script = """
import os, signal, threading, tridroot
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
tridroot.solve("x^900000 + x + 1")
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    assert done.returncode == -signal.SIGINT
    assert "KeyboardInterrupt" in done.stderr


def test_python_runs_on_while_another_thread_solves():
    def solve():
        with pytest.raises(TimeoutError):
            tridroot.solve("x^200000 + x + 1", method="aberth", timeout=1, threads=1)

    thread = threading.Thread(target=solve)
    thread.start()
    turns = 0
    while thread.is_alive():
        thread.join(0.001)
        turns += 1
    assert turns > 30  # Holding the GIL between progress reports would allow only about ten.


def test_the_docstring_example():
    assert doctest.testmod(tridroot) == (0, 2)


def test_ordinary_mistakes_are_named(tmp_path):
    with pytest.raises(TypeError, match="digits is a whole number"):
        tridroot.solve("x^2 - 2", digits=5.0)
    with pytest.raises(tridroot.LimitError):
        tridroot.solve("x^2 - 2", digits=10**30)
    with pytest.raises(tridroot.InputError, match="Path"):
        tridroot.solve("2020.txt")
    with pytest.raises(TypeError, match="ends are numbers"):
        tridroot.zeros(np.sin, 0, "2*pi")
    with pytest.raises(TypeError, match="not real"):
        float(tridroot.solve("x^2 + 1").roots[0])
    with pytest.warns(UserWarning, match="'kx' as the variable"):
        tridroot.zeros("sin(kx)", 1, 4)
    assert float(tridroot.solve("4x - 1").roots[0]) == 0.25
    (tmp_path / "a.json").write_text(tridroot.solve("x^2 - 2").json)
    assert tridroot.verify(tmp_path / "a.json")


@pytest.mark.parametrize("name", ["2020.txt", "p.m", "./p", "data/wilk20.pol", "mes données.csv"])
def test_a_file_name_given_as_text_is_refused(name):
    with pytest.raises(tridroot.InputError, match="Path"):
        tridroot.solve(name)


@pytest.mark.parametrize("text", ["x-1.e5", "x - 1 # see notes.txt", "alpha"])
def test_a_formula_that_only_resembles_a_file_name_is_read(text):
    assert tridroot.solve(text).degree == 1


def test_a_family_can_be_handed_to_another_solver():
    c = tridroot.coefficients(tridroot.generate("wilkinson", 4))
    assert c == [1, -10, 35, -50, 24]
    tridroot.assert_roots(c, np.roots(np.array(c, dtype=float)), max_error=1e-11)
    assert tridroot.roots(tridroot.coefficients("2x - i")) == [0.5j]


@pytest.mark.parametrize("c", [[1.0, -3.0, -4.0], [1, -3, -4], [1, -3 + 2j, -4j], np.arange(1, 40) / -8])
def test_an_array_is_read_as_numpy_prints_it(c):
    a = np.array(c)
    for text in (repr(a), str(a), repr(list(a)), repr(a.tolist()), repr(np.poly1d(a)), f"p = {a}"):
        assert tridroot.coefficients(text) == tridroot.coefficients(a)
    found = tridroot.roots(a)
    for text in (repr(found), str(found), repr(list(found))):
        tridroot.assert_roots(a, text, max_error=1e-6)
    for cut in (repr(np.arange(2000.0)), str(np.arange(2000.0)), str(np.poly1d([-1, 0, 0, -6]))):
        with pytest.raises(tridroot.InputError):
            tridroot.solve(cut)


@pytest.mark.skipif(platform.machine() != "x86_64", reason="it sets bits of the x86 control register")
def test_flush_to_zero_changes_no_result():
    tiny = 2.0**-1060
    single = np.array([1, -(2.0**-140)], dtype=np.float32)
    libm = ctypes.CDLL("libm.so.6")
    saved, flushing, after = ((ctypes.c_uint32 * 8)() for _ in range(3))
    libm.fegetenv(saved)
    flushing[:] = [*saved[:7], saved[7] | 0x8040]
    libm.fesetenv(flushing)
    try:
        flushed = tiny * 3
        found = [tridroot.roots([1.0, -tiny])[0], float(tridroot.solve([1, -tiny]).roots[0])]
        found += [tridroot.roots(single)[0], tridroot.roots_many(single[np.newaxis])[0, 0]]
        libm.fegetenv(after)
    finally:
        libm.fesetenv(saved)
    assert flushed == 0
    assert found == [tiny, tiny, 2.0**-140, 2.0**-140]
    assert after[7] & 0x8040 == 0x8040
