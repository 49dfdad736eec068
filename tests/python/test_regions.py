"""Roots in a disc, local answers, and counts. The polynomials are given by their factors."""

import json
from fractions import Fraction

import pytest
import tridroot


def test_the_rim_is_decided_exactly():
    # The distance from i to each of +-sqrt(3) is 2.
    assert len(tridroot.solve("x^2 - 3", within=(1j, 2)).roots) == 2
    assert tridroot.solve("x^2 - 3", within=("i", 2 - Fraction(1, 10**40))).roots == ()


def test_a_local_answer_has_no_excluded_roots_and_verifies():
    whole = tridroot.solve("x^4 - 2", real=True)
    local = tridroot.solve("x^4 - 2", real=True, local=True)
    assert local.roots == whole.roots
    assert str(local) == str(whole)
    assert "excluded" in json.loads(whole.json)
    assert "excluded" not in json.loads(local.json)
    assert tridroot.verify(local.json, strict=True)


def test_residues_are_of_every_pole_even_if_local():
    answer = tridroot.solve("1 / (x^2 - 1)", within=(1, 0), local=True, residues=True)
    assert len(answer.poles) == 1
    assert sorted(c.exact for _, _, c in answer.residues) == [Fraction(-1, 2), Fraction(1, 2)]
    assert tridroot.verify(answer.json)


def test_count():
    p = "(x - 1)^3 (x^2 - 2) (x^2 + 1)"
    assert tridroot.count(p) == tridroot.RootCount(5, 7)
    assert tridroot.count(p, real=True) == tridroot.RootCount(3, 5)
    assert tridroot.count(p, interval=(0, "inf")) == tridroot.RootCount(2, 4)
    assert tridroot.count(p, within=(0, 1)) == tridroot.RootCount(3, 5)
    assert tridroot.count([0, 0, 1], basis="chebyshev", interval=(0, 1)) == tridroot.RootCount(1, 1)


@pytest.mark.parametrize(
    ("within", "cause"), [((0, 0, 1), "a pair"), (1, "a pair"), ((0, -1), "negative"), ((0, 1j), "not real")]
)
def test_a_bad_disc_is_refused(within, cause):
    with pytest.raises(tridroot.InputError, match=cause):
        tridroot.solve("x - 1", within=within)
