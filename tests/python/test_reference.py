"""eig and gauss, against SymPy, NumPy and mpmath."""

import json
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import flint
import jsonschema
import mpmath
import numpy as np
import pandas as pd
import pytest
import sympy
import tridroot

SCHEMA = json.loads((Path(__file__).parents[2] / "docs/answer.schema.json").read_text())
DEFECTIVE = [[5, 4, 2, 1], [0, 1, -1, -1], [-1, -1, 3, 0], [1, 1, -1, 2]]


def blocks_of(spectrum):
    return {root.exact: root.jordan for root in spectrum.roots}


@pytest.mark.parametrize(
    "convert",
    [
        list,
        str,
        np.array,
        np.ma.array,
        np.asfortranarray,
        lambda rows: np.array(rows, dtype=np.complex64),
        lambda rows: np.array(rows, dtype=object),
        lambda rows: np.array(rows).view(np.matrix),
        lambda rows: [[Fraction(x) for x in row] for row in rows],
        lambda rows: ([str(x) for x in row] for row in rows),
        sympy.Matrix,
        sympy.ImmutableSparseMatrix,
        mpmath.matrix,
        flint.fmpz_mat,
        flint.fmpq_mat,
        pd.DataFrame,
    ],
)
def test_a_matrix_of_any_library_is_taken(convert):
    spectrum = tridroot.eig(convert(DEFECTIVE))
    assert blocks_of(spectrum) == {1: (1,), 2: (1,), 4: (2,)}
    assert (spectrum.order, spectrum.diagonalisable) == (4, False)


def test_entries_are_exact():
    big = 2**62 + 1
    assert tridroot.eig(np.array([[big]])).roots[0].exact == big
    assert tridroot.eig(pd.DataFrame({"a": [big, 0], "b": [0.0, 0.5]})).roots[1].exact == big
    assert tridroot.eig([[0.1]]).roots[0].exact == Fraction(0.1)
    assert tridroot.eig("[[0.1]]", as_doubles=True).roots[0].exact == Fraction(0.1)
    assert tridroot.eig(sympy.Matrix([[sympy.I / 3]])).roots[0].exact == tridroot.GaussianRational(
        0, Fraction(1, 3)
    )


def test_blocks_agree_with_sympy():
    random = np.random.default_rng(1)
    for _ in range(12):
        a = sympy.Matrix(np.triu(random.integers(0, 2, (7, 7))))
        s = sympy.Matrix(np.tril(random.integers(-2, 3, (7, 7)), -1)) + sympy.eye(7)
        expected = {}
        for block in a.jordan_form(calc_transform=False).get_diag_blocks():
            expected.setdefault(int(block[0, 0]), []).append(block.rows)
        found = blocks_of(tridroot.eig(s * a * s.inv()))
        assert found == {x: tuple(sorted(sizes, reverse=True)) for x, sizes in expected.items()}


@pytest.mark.parametrize(
    ("matrix", "error", "cause"),
    [
        ([[1, 2, 3], [4, 5, 6]], tridroot.InputError, "square"),
        (np.ones((2, 5000)), tridroot.InputError, "square"),
        ([[1, 2], [3]], tridroot.InputError, "ragged"),
        ([1, 2], tridroot.InputError, "no row"),
        (["12", "34"], tridroot.InputError, "no row"),
        (np.ones((2, 2, 2)), tridroot.InputError, "two dimensions"),
        ([], tridroot.InputError, "empty"),
        ([[math.nan]], tridroot.InputError, "finite"),
        (np.ma.masked_equal([[1, 2], [3, 4]], 2), tridroot.InputError, "masked"),
        (sympy.Matrix([[sympy.Symbol("t")]]), tridroot.InputError, "symbol t"),
        (sympy.Matrix([[sympy.sqrt(2)]]), tridroot.InputError, "sqrt"),
        (np.broadcast_to(1.0, (10**6, 10**6)), tridroot.LimitError, "4096"),
        (pd.DataFrame(np.eye(2), index=["b", "a"], columns=["a", "b"]), tridroot.InputError, "another order"),
        (5, TypeError, "matrix was expected"),
    ],
)
def test_what_is_no_square_matrix_is_refused_by_cause(matrix, error, cause):
    with pytest.raises(error, match=cause):
        tridroot.eig(matrix)


def test_answers_are_plain_values_that_verify():
    spectrum = tridroot.eig(DEFECTIVE, interval=(2, math.inf), doubles=True, counts=True)
    rule = tridroot.gauss("jacobi", 4, alpha="1/3", beta=0.5, doubles=True)
    assert [root.rounded for root in spectrum.roots] == [2, 4]
    assert spectrum.counts.right == 4
    assert "not diagonalisable" in str(spectrum)
    assert "<svg" in spectrum.svg()
    assert (rule.family, rule.alpha, rule.beta) == ("jacobi", Fraction(1, 3), Fraction(1, 2))
    assert "4 nodes" in str(rule)
    for answer in spectrum, rule:
        assert tridroot.verify(answer, strict=True)
        assert pickle.loads(pickle.dumps(answer)) == answer
        jsonschema.validate(json.loads(answer.json), SCHEMA)


def test_an_eigenvalue_solver_is_scored():
    a = np.random.default_rng(2).standard_normal((30, 30))
    a[:, 0] = a[:, 1] + a[:, 2]  # Its least eigenvalue is all rounding error.
    tridroot.assert_roots(a, np.linalg.eigvals(a), max_error=1e-13)
    with pytest.raises(AssertionError, match="not the eigenvalues"):
        tridroot.assert_roots(a, np.linalg.eigvals(a.astype(np.float32)))
    for matrix in DEFECTIVE, str(DEFECTIVE), sympy.Matrix(DEFECTIVE), tridroot.eig(DEFECTIVE).json:
        result = tridroot.grade(matrix, [1, 2, 4 + 1e-8j, 4 - 1e-8j])
        assert result.max_error == pytest.approx(1e-8 / np.linalg.norm(DEFECTIVE), rel=1e-3)
        assert math.isnan(result.backward_error)
    for found in (
        sympy.Matrix(DEFECTIVE).eigenvals(),
        np.array([[1], [2], [4], [4]]),
        str(np.diag([4.0, 1, 2, 4])),
    ):
        assert tridroot.grade(DEFECTIVE, found).passes(0)
    with pytest.raises(TypeError, match="alone"):
        tridroot.grade(a, np.linalg.eig(a))
    assert tridroot.grade(mpmath.matrix([1, -3, 2]), [1, 2]).norm is None


@pytest.mark.parametrize(
    ("family", "theirs"),
    [
        ("legendre", np.polynomial.legendre.leggauss),
        ("chebyshev", np.polynomial.chebyshev.chebgauss),
        ("laguerre", np.polynomial.laguerre.laggauss),
        ("hermite", np.polynomial.hermite.hermgauss),
    ],
)
def test_rules_agree_with_numpy(family, theirs):
    x, w = theirs(20)
    for doubles in False, True:
        nodes, weights = tridroot.gauss(family, 20, doubles=doubles).arrays()
        np.testing.assert_allclose(nodes, np.sort(x), rtol=1e-13)
        np.testing.assert_allclose(weights, w[np.argsort(x)], rtol=1e-11)


def test_the_least_weight_of_a_long_rule_agrees_with_mpmath():
    n = 1000
    last = tridroot.gauss("laguerre", n, digits=30).roots[-1]
    with mpmath.workdps(60):
        x = mpmath.mpf(str(last.re))
        for _ in range(2):
            x += mpmath.laguerre(n, 0, x) / mpmath.laguerre(n - 1, 1, x)
        weight = Decimal(str(1 / (x * mpmath.laguerre(n - 1, 1, x) ** 2)))
    assert abs(weight - last.weight) <= last.weight_radius < Decimal("1e-1730")


def test_a_rule_that_does_not_exist_is_refused():
    with pytest.raises(tridroot.InputError, match="family is one of"):
        tridroot.gauss("lobatto", 3)
    with pytest.raises(tridroot.InputError, match="above -1"):
        tridroot.gauss("laguerre", 3, alpha=-1)
    with pytest.raises(tridroot.InputError, match="finite"):
        tridroot.gauss("laguerre", 3, alpha=math.nan)
    with pytest.raises(TypeError, match="whole number"):
        tridroot.gauss("legendre", 2.5)
