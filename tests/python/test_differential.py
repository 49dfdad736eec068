"""Irrational coefficients and rational functions, against planted roots, SymPy and PARI."""

import json
import random
import subprocess
from collections import Counter

import mpmath
import pytest
import sympy
import tridroot
from planted import DIGITS, FIELDS, Planter, check_polynomial, check_quotient, holds, value, x

pytestmark = pytest.mark.filterwarnings("ignore:took the principal value")


@pytest.fixture(autouse=True)
def precision():
    with mpmath.workdps(DIGITS):
        yield


@pytest.mark.parametrize("degree", [3, 5, 7])
@pytest.mark.parametrize("field", FIELDS)
def test_an_expanded_product_has_the_planted_roots(field, degree):
    product = Planter(field, degree).product(degree)
    check_polynomial(product.expanded(), product.roots)


@pytest.mark.parametrize("field", FIELDS)
def test_a_planted_common_factor_cancels(field):
    planter = Planter(field, 0)
    common = planter.product(2)
    top, bottom = common * planter.product(2), common * planter.product(3)
    with pytest.warns(UserWarning, match="cancelled"):
        check_quotient(top.expanded() / bottom.expanded(), top.roots, bottom.roots)


@pytest.mark.parametrize("field", ["sqrt2 sqrt3", "i sqrt5", "cbrt2", "pi", "log2"])
def test_residues_are_those_of_sympy(field):
    planter = Planter(field, 1)
    a, b = planter.element()(), planter.element()() + 7
    answer = tridroot.solve((x**3 + b) / sympy.expand((x - a) ** 2 * (x - b)), residues=True, digits=40)
    # With symbols for the poles, SymPy's series need no decision about irrational numbers.
    p, q = sympy.symbols("p q")
    general = (x**3 + q) / ((x - p) ** 2 * (x - q))
    assert len(answer.residues) == 3
    for pole, order, c in answer.residues:
        at = p if holds(pole, value(a)) else q
        assert holds(c, value(sympy.residue(general * (x - at) ** (order - 1), x, at).subs({p: a, q: b})))


@pytest.mark.parametrize("seed", range(6))
def test_exact_partial_fractions_are_those_of_sympy(seed):
    pick = random.Random(seed)
    places = [sympy.Rational(k, 3) for k in pick.sample(range(-9, 10), 3)]
    top = sum(pick.randint(1, 9) * x**k for k in range(pick.randint(1, 9))) * (x - places[0])
    f = top.expand() / sympy.expand(sympy.prod((x - p) ** pick.randint(1, 3) for p in places))
    with pytest.warns(UserWarning, match="cancelled"):
        answer = tridroot.solve(f, residues=True)
    ours = [c.exact / (x - pole.exact) ** order for pole, order, c in answer.residues]
    ours += [c.exact * x**k for k, c in enumerate(reversed(answer.direct))]
    assert {sympy.cancel(term) for term in ours if term} == set(
        map(sympy.cancel, sympy.Add.make_args(sympy.apart(f)))
    )


# A generator of each field, and its minimal polynomial.
NUMBER_FIELDS = {
    "sqrt(2) + sqrt(3)": "y^4 - 10*y^2 + 1",
    "i + sqrt(5)": "y^4 - 8*y^2 + 36",
    "2^(1/3)": "y^3 - 2",
    "exp(2*pi*i/7)": "polcyclo(7, y)",
    "2*cos(pi/7)": "y^3 - y^2 - 2*y + 1",
    "sqrt(2 + sqrt(2))": "y^4 - 4*y^2 + 2",
}


def by_pari(generator, seed, powers):
    """A random product, reduced by the minimal polynomial, and how many roots have each multiplicity."""
    pick = random.Random(f"{generator} {seed}")

    def factor():
        degree = pick.randint(1, 2)
        terms = (f"({pick.randint(-1, 1)})*y^{j}*x^{k}" for j in range(3) for k in range(degree))
        return f"(x^{degree} + {' + '.join(terms)})^{pick.randint(1, 3)}"

    script = (
        f"T = {NUMBER_FIELDS[generator]}; p = lift(Mod(1, T) * {'*'.join(factor() for _ in range(powers))});"
        "f = nffactor(nfinit(T), p); print(p); print(vector(#f~, k, [poldegree(f[k, 1]), f[k, 2]]))"
    )
    done = subprocess.run(["gp", "-q", "-f"], input=script, capture_output=True, text=True, check=True)
    formula, pattern = done.stdout.splitlines()
    expected = Counter(multiplicity for degree, multiplicity in json.loads(pattern) for _ in range(degree))
    return formula.replace("y", f"({generator})"), expected


@pytest.mark.parametrize("powers", [2, 3, 5])
@pytest.mark.parametrize("generator", NUMBER_FIELDS)
def test_multiplicities_over_a_number_field_are_those_of_pari(generator, powers):
    formula, expected = by_pari(generator, powers, powers)
    assert Counter(root.multiplicity for root in tridroot.solve(formula).roots) == expected
