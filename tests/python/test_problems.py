"""Irrational coefficients and rational functions."""

import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
import tridroot

PLANT = "(x + sqrt(2)) / ((x - pi)^2 (x^2 + 1))"


def test_a_problem_is_solved_shown_verified_and_graded():
    answer = tridroot.solve(PLANT, counts=True, doubles=True)
    assert [r.rounded for r in answer.roots] == [-math.sqrt(2)]
    assert [(p.rounded, p.multiplicity) for p in answer.poles] == [(-1j, 1), (1j, 1), (math.pi, 2)]
    assert (answer.degree, answer.counts.left) == (1, 1)
    assert answer.pole_counts == tridroot.Counts(0, 2, 2, 0, 2, 2)
    assert (answer.residues, answer.direct) == (None, None)
    assert "not stable" in str(answer)
    assert answer.svg().startswith("<svg")
    assert tridroot.verify(answer)
    assert not tridroot.verify(answer.json.replace('"3.14159', '"3.14158'))
    assert tridroot.solve(answer.json, counts=True, doubles=True) == answer
    assert list(tridroot.roots(PLANT)) == [-math.sqrt(2)]
    assert tridroot.roots("pi / x").size == 0
    tridroot.assert_roots(PLANT, [-math.sqrt(2)])
    assert tridroot.grade("x - pi", [3]).max_error == pytest.approx(1 - 3 / math.pi)


@pytest.mark.parametrize(
    ("problem", "cause"), [("x - sqrt(2)", "irrational"), ([1, "pi"], "irrational"), ("1 + 1/x", "division")]
)
def test_some_functions_take_only_rational_polynomials(problem, cause):
    for function in (tridroot.tridiagonal, tridroot.factors, tridroot.coefficients):
        with pytest.raises(tridroot.InputError, match=cause):
            function(problem)
    for function in (tridroot.solve, tridroot.roots):
        with pytest.raises(tridroot.InputError, match=cause):
            function(problem, tolerance=1e-9)


def test_residues_take_no_tolerance():
    with pytest.raises(tridroot.InputError, match="no tolerance"):
        tridroot.solve("x", residues=True, tolerance=1e-9)


def test_what_cancelled_is_a_warning_at_the_call():
    with pytest.warns(UserWarning, match="cancelled the factor x - 1") as caught:
        assert tridroot.solve("(x^2 - 1) / (x - 1)").poles == ()
        tridroot.residue([1, -1], [1, 0, -1])
    assert [w.filename for w in caught] == [__file__] * 2


def test_terms_name_the_poles_that_were_left_out():
    answer = tridroot.solve("2x + 3 + 5/(x - 1)^2 + 2x/(x^2 + 1)", residues=True, real=True)
    assert [p.exact for p in answer.poles] == [1]
    i, minus_i = (tridroot.GaussianRational(Fraction(0), Fraction(k)) for k in (1, -1))
    terms = [(pole.exact, order, c.exact) for pole, order, c in answer.residues]
    assert terms == [(1, 1, 0), (1, 2, 5), (minus_i, 1, 1), (i, 1, 1)]
    assert [complex(c) for c in answer.direct] == [2, 3]
    assert pickle.loads(pickle.dumps(answer)) == answer
    assert tridroot.solve("x - 1", residues=True).residues == ()


def test_a_solution_that_was_pickled_without_the_later_fields_loads():
    answer = tridroot.solve("x - 1")
    old = tridroot.solve("x - 1")
    for name in ("poles", "pole_counts", "residues", "direct"):
        del vars(old)[name]
    assert pickle.loads(pickle.dumps(old)) == answer


@pytest.mark.parametrize(
    ("b", "a", "r", "p", "k"),
    [
        ([-4, 8], [1, 6, 8], [-12, 8], [-4, -2], []),
        ([1, 2, 3], [1, 3, 3, 1], [1, 0, 2], [-1, -1, -1], []),
        ([2, 1, 0, 3], [0, 2, 0, 2], [-0.5 + 0.5j, -0.5 - 0.5j], [-1j, 1j], [1, 0.5]),
        ([1, 0, 0], [3, -1], [1 / 27], [1 / 3], [1 / 3, 1 / 9]),
        ([1j], [1, -2], [1j], [2], []),
        (1, "(s - pi)^2", [0, 1], [math.pi] * 2, []),
        (["sqrt(8)"], [1, 0, -2], [-1, 1], [-math.sqrt(2), math.sqrt(2)], []),
        ([2, 4], 2, [], [], [1, 2]),
        ([0], [1, 1], [], [], []),
    ],
)
def test_residue_gives_the_arrays_of_scipy(b, a, r, p, k):
    for ours, expected in zip(tridroot.residue(b, a), (r, p, k), strict=True):
        assert list(ours) == expected
        assert ours.dtype == (np.complex128 if np.iscomplexobj(expected) else np.float64)


def test_residue_takes_floats_exactly_and_no_zero_denominator():
    _, poles, _ = tridroot.residue([1], np.poly([0.1, 0.1]))
    assert poles[0] != poles[1]
    assert list(tridroot.residue([1], ["1", "-0.2", "0.01"])[1]) == [0.1, 0.1]
    with pytest.raises(tridroot.InputError, match="denominator is zero"):
        tridroot.residue([1], [0, 0])


def test_a_list_may_hold_irrational_numbers():
    for given, ascending in ([1, "-2 sqrt(2)", 2.0], False), ([Fraction(2), "-√8 ", 1], True):
        (root,) = tridroot.solve(given, ascending=ascending, doubles=True).roots
        assert (root.rounded, root.multiplicity) == (math.sqrt(2), 2)
    assert list(tridroot.roots([0, -0.5j, "e", 0])) == [-2j * math.e, 0]
    assert list(tridroot.roots([30 * 10**6000, "30*10^6000*pi + 0*e"])) == [-math.pi]
    for bad in ("pi*x", "pi) + (1", "pi, 2"):
        with pytest.raises(tridroot.InputError):
            tridroot.solve([1, bad])
    with pytest.raises(tridroot.InputError, match="domain"):
        tridroot.solve([1, "pi"], domain=(0, 1))
