"""Irrational coefficients: their cost beside rational ones, and multiple roots beside SymPy and PARI."""

import random
import sys

from measure import measure, print_header, print_row
from series import timed

# The degree and the multiplicity of each factor. Each product has degree 30.
PATTERNS = {
    "linear factors, to the powers 1 to 4": [(1, m) for m in (1, 2, 3, 4)] * 3,
    "quintics, to the powers 1, 2 and 3": [(5, 1), (5, 2), (5, 3)],
    "a square": [(15, 2)],
}
SYMPY_SCRIPT = """\
from sympy import Poly, Symbol, sqrt, sympify
p = Poly(sympify(open({path!r}).read()), Symbol("x"), extension=[sqrt(2), sqrt(3)])
print([(f.degree(), m) for f, m in p.sqf_list()[1]])
"""
# PARI knows the field by y = sqrt(2) + sqrt(3).
PARI_SCRIPT = """\
T = y^4 - 10*y^2 + 1; a = Mod((y^3 - 9*y)/2, T); b = y - a;
iferr(print(nffactor(T, {formula})[, 2]), e, quit(1)); quit
"""


def square_free(first, second):
    """A random polynomial of degree 200, with both constants in every coefficient."""
    pick = random.Random(1)

    def weight():
        return f"({pick.choice([-1, 1]) * pick.randint(1, 1000)})"

    return " + ".join(f"({weight()} + {weight()}*{first} + {weight()}*{second})*x^{k}" for k in range(201))


def expanded_product(pattern):
    """The product of random monic factors, multiplied out, with a for sqrt(2) and b for sqrt(3)."""
    from sympy import ZZ, ring

    pick = random.Random(1)
    _, x, a, b = ring("x a b", ZZ)
    product = 1
    for degree, multiplicity in pattern:
        factor = x**degree + sum(pick.randint(-9, 9) * c * x**k for k in range(degree) for c in (1, a, b))
        product = (product * factor**multiplicity).rem([a**2 - 2, b**2 - 3])
    return str(product).replace("**", "^")


def compare(build, folder, limit):
    sys.path.insert(0, str(build / "src/python"))
    import tridroot

    path, python, gp = folder / "formula.txt", folder / "with_sympy.py", folder / "with_pari.gp"

    def ours(formula):
        """The whole process, and the seconds for reading and solving in this one."""
        path.write_text(formula)
        seconds, _ = timed(lambda: tridroot.solve(formula, threads=2).roots)
        return measure([build / "tridroot", path, "--threads", 2], 600), seconds

    whole, inside = ours(square_free("sqrt(2)", "pi"))
    plain_whole, plain_inside = ours(square_free("1414/1000", "3142/1000"))
    print_header("Square-free, degree 200", "sqrt(2) and pi", "Fractions", "Ratio (target: at most 3)")
    print_row("whole process", whole, plain_whole, f"{whole.seconds / plain_whole.seconds:.2f}")
    print_row("in one process", f"{inside:.3g}", f"{plain_inside:.3g}", f"{inside / plain_inside:.2f}")

    print("\nThe rivals only factor, and find no roots. SymPy's time includes its import.")
    print_header(
        "Degree 30 over Q(sqrt2, sqrt3)", "tridroot", "in one process", "SymPy `sqf_list`", "PARI `nffactor`"
    )
    python.write_text(SYMPY_SCRIPT.format(path=str(path)))
    for name, pattern in PATTERNS.items():
        formula = expanded_product(pattern)
        gp.write_text(PARI_SCRIPT.format(formula=formula))
        whole, inside = ours(formula.replace("a", "sqrt(2)").replace("b", "sqrt(3)"))
        rivals = [sys.executable, python], ["gp", "-q", "-f", "-s", "1G", gp]
        print_row(name, whole, f"{inside:.3g}", *(measure(command, limit) for command in rivals))
