"""The Python package beside NumPy, on random doubles. It runs as a script, so that both get one thread."""

import math
import os
import subprocess
import sys
import timeit
from functools import partial

import numpy as np
from measure import alternately, measure, print_header, print_row

SHOWN_DEGREES = (2, 3, 5, 10, 20, 50, 100, 256, 257, 500)
ROWS = 100_000
MEMORY_SCRIPT = "import numpy, tridroot; tridroot.roots_many(numpy.random.default_rng(1).random(({}, 6)))"


def uniform(count, degree):
    return np.random.default_rng(degree).uniform(-1, 1, (count, degree + 1))


def timer(action, count):
    """Gives a function that times `action`, in microseconds for each of its `count` polynomials."""
    return lambda: timeit.timeit(action, number=1) / count * 1e6


def timer_of_each(solve, inputs):
    return timer(lambda: [solve(p) for p in inputs], len(inputs))


def compare_roots(tridroot):
    print_header("Degree", "`roots` (us)", "`numpy.roots`", "Ratio")
    ratios = {}
    for degree in range(2, 501):
        rows = list(uniform(math.ceil(2000 / degree**1.5), degree))
        timers = (timer_of_each(roots, rows) for roots in (tridroot.roots, np.roots))
        ours, theirs = alternately(*timers, rounds=7 if degree <= 100 or degree in SHOWN_DEGREES else 1)
        ratios[degree] = theirs / ours
        if degree in SHOWN_DEGREES:
            print_row(degree, f"{ours:.3g}", f"{theirs:.3g}", f"{ratios[degree]:.3g}")
    rows = [np.poly([k, k, 1.5, -2.25, 0.125]) for k in range(2, 100)]
    ours, theirs = alternately(*(timer_of_each(roots, rows) for roots in (tridroot.roots, np.roots)))
    print_row("5, with a double root", f"{ours:.3g}", f"{theirs:.3g}", f"{theirs / ours:.3g}")
    worst = min(ratios, key=ratios.get)
    print(f"\nThe least ratio from degree 2 to 500 is {ratios[worst]:.3g}, at degree {worst}.")


def compare_many(tridroot):
    print_header("Degree", "`roots_many` (us a row)", "Stacked `eigvals`", "Ratio", "Gain of two threads")
    for degree in (3, 5, 10):
        rows = uniform(4 * ROWS, degree)
        companions = np.tile(np.eye(degree, k=-1), (ROWS // 4, 1, 1))
        companions[:, 0] = -rows[: len(companions), 1:] / rows[: len(companions), :1]
        one, two, theirs = alternately(
            timer(partial(tridroot.roots_many, rows, 1), len(rows)),
            timer(partial(tridroot.roots_many, rows, 2), len(rows)),
            timer(partial(np.linalg.eigvals, companions), len(companions)),
        )
        print_row(degree, f"{one:.3g}", f"{theirs:.3g}", f"{theirs / one:.3g}", f"{one / two:.2f}")
    print_header("Quintics", "MiB beyond the two arrays")
    for count in (ROWS, 50 * ROWS):
        peak = measure([sys.executable, "-c", MEMORY_SCRIPT.format(count)], 600).mebibytes
        print_row(f"{count:,}", f"{peak - count * (6 * 8 + 5 * 16) / 2**20:.0f}")


def split_solve(tridroot):
    """Times the two halves of `solve`: from the coefficients to the library's answer, and from that on."""
    control = tridroot._core.Control(1, None)

    def solve(row):
        p = tridroot.inputs.to_input(row, control)
        return tridroot._core.solve(p, 16, "auto", False, None, False, False, False, None, control)

    print_header("Degree", "Solving (us)", "Building the result", "The whole of `solve`")
    for degree in (2, 5, 20, 100, 1000):
        rows = list(uniform(math.ceil(2000 / degree), degree))
        times = alternately(
            timer_of_each(solve, rows),
            timer_of_each(tridroot.results.read_solution, [solve(row) for row in rows]),
            timer_of_each(partial(tridroot.solve, threads=1), rows),
        )
        print_row(degree, *(f"{time:.3g}" for time in times))


def compare(build):
    environment = {"PYTHONPATH": str(build / "src/python"), "OPENBLAS_NUM_THREADS": "1"}
    # `roots` takes no number of threads, so it is held to one core.
    one_core = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
    for prefix, part in ((one_core, compare_roots), ([], compare_many), ([], split_solve)):
        command = [*prefix, sys.executable, "-B", __file__, part.__name__]
        subprocess.run(command, check=True, env=os.environ | environment)


if __name__ == "__main__":
    import tridroot

    globals()[sys.argv[1]](tridroot)
