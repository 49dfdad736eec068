"""eig and gauss beside Arb and SymPy. It runs as a script, in which each is called from Python."""

import math
import os
import subprocess
import sys
import timeit
from functools import partial

import flint
import numpy as np
import sympy
from measure import alternately, measure, print_header, print_row

BITS_PER_DIGIT = math.log2(10)
# The sizes of the blocks of each eigenvalue, in the matrix for SymPy.
JORDAN_FORM = {2: (3, 2, 1), -1: (2, 2), 5: (1, 1)}


def timer(action):
    return lambda: timeit.timeit(action, number=1)


def print_race(title, ours, theirs, rounds):
    times = alternately(timer(partial(ours, threads=1)), timer(ours), timer(theirs), rounds=rounds)
    print_row(title, *(f"{t:.3g}" for t in times), f"{times[2] / times[0]:.3g}", f"{times[2] / times[1]:.3g}")


def arb_eigenvalues(rows):
    """At the least of a few precisions at which Arb proves 16 digits."""
    flint.ctx.threads = 2
    for bits in 64, 96, 128, 256, 512:
        flint.ctx.prec = bits
        run = partial(flint.acb_mat(rows).eig, multiple=True, nonstop=True)
        if all(z.is_finite() and z.rel_accuracy_bits() >= 16 * BITS_PER_DIGIT for z in run()):
            return run
    sys.exit("Arb does not prove the eigenvalues")


def planted_matrix(random):
    blocks = [sympy.Matrix.jordan_block(size, x) for x, sizes in JORDAN_FORM.items() for size in sizes]
    lower, upper = (
        sympy.Matrix(np.tril(random.integers(-2, 3, (12, 12)), -1)) + sympy.eye(12) for _ in range(2)
    )
    return lower * upper.T * sympy.diag(*blocks) * (lower * upper.T).inv()


def sympy_jordan(a, **options):
    sympy.core.cache.clear_cache()
    return a.jordan_form(**options)


def arb_legendre(n, digits):
    """The other half of the nodes is free, by symmetry."""
    flint.ctx.prec = math.ceil(digits * BITS_PER_DIGIT)
    return [flint.arb.legendre_p_root(n, k, weight=True) for k in range((n + 1) // 2)]


def races(tridroot):
    print_header("Problem", "One thread", "Two", "Rival", "Ratio, one thread", "Two")
    random = np.random.default_rng(1)
    rows = random.integers(-100, 101, (100, 100)).tolist()
    print_race("random integers, order 100; Arb", partial(tridroot.eig, rows), arb_eigenvalues(rows), 3)
    a = planted_matrix(random)
    if {root.exact: root.jordan for root in tridroot.eig(a).roots} != JORDAN_FORM:
        sys.exit("the Jordan form is wrong")
    ours = partial(tridroot.eig, a)
    print_race("Jordan form, order 12; SymPy", ours, partial(sympy_jordan, a), 7)
    print_race("the same, without SymPy's basis", ours, partial(sympy_jordan, a, calc_transform=False), 7)
    for digits in 16, 30, 1000:
        ours = partial(tridroot.gauss, "legendre", 1000, digits=digits)
        print_race(f"Legendre 1000, {digits} digits; Arb", ours, partial(arb_legendre, 1000, digits), 7)


def write_graph(path, n, edges, symmetry):
    lines = [f"%%MatrixMarket matrix coordinate pattern {symmetry}", f"{n} {n} {len(edges)}"]
    path.write_text("\n".join(lines + [f"{i + 1} {j + 1}" for i, j in edges]) + "\n")


def large_inputs(build, folder):
    random = np.random.default_rng(1)
    write_graph(
        folder / "graph.mtx", 1000, np.argwhere(np.tril(random.random((1000, 1000)) < 0.01, -1)), "symmetric"
    )
    write_graph(folder / "directed.mtx", 1000, np.argwhere(random.random((1000, 1000)) < 0.003), "general")
    np.savetxt(folder / "doubles.csv", random.standard_normal((200, 200)), delimiter=",")
    print_header("Command", "Time")
    for title, *arguments in (
        ("a random graph of 1000 vertices and about 5000 edges", "eig", folder / "graph.mtx"),
        ("a directed one with 3000 edges, which is defective", "eig", folder / "directed.mtx"),
        ("normal doubles, order 200", "eig", folder / "doubles.csv", "--as-doubles"),
        *(
            (f"`gauss {family} {n}`", "gauss", family, n)
            for family in ("legendre", "laguerre")
            for n in (1000, 20000, 40000)
        ),
    ):
        print_row(title, measure([build / "tridroot", *arguments, "--threads", 2], 600))


def compare(build, folder):
    environment = os.environ | {"PYTHONPATH": str(build / "src/python")}
    subprocess.run([sys.executable, "-B", __file__], check=True, env=environment)
    large_inputs(build, folder)


if __name__ == "__main__":
    import tridroot

    races(tridroot)
