"""Small exact input, batches and start-up, beside the first release and PARI, on one thread."""

import os
import random
import subprocess
import sys
from functools import partial

import baseline
from measure import alternately, print_header, print_row, run_once

# It prints what exact_input.cpp does.
PYTHON_SCRIPT = """\
import statistics, sys, timeit, tridroot
rows = [[int(c) for c in line.split()] for line in open(sys.argv[1])]
runs = timeit.repeat(lambda: [tridroot.solve(row, threads=1) for row in rows], number=1, repeat=5)
print(statistics.median(runs) / len(rows))
"""
PARI_SCRIPT = 'foreach(readvec("{path}"), c, print(polsturm(Pol(c)))); quit\n'


def whole_numbers(pick, degree):
    return [pick.choice([-1, 1]) * pick.randint(1, 100) for _ in range(degree + 1)]


def as_list(coefficients):
    return " ".join(map(str, coefficients))


def write_lines(path, count, make_line):
    pick = random.Random(1)
    path.write_text("".join(make_line(pick) + "\n" for _ in range(count)))
    return path


def printed_seconds(command, package=None):
    environment = os.environ | {"PYTHONPATH": str(package or "")}
    return float(subprocess.run(command, check=True, capture_output=True, env=environment).stdout)


def process_seconds(command):
    run = run_once(command, 600)
    if run.outcome != "done":
        sys.exit(f"{command} {run.outcome}")
    return run.seconds


def print_ratio(name, ours, theirs, scale=1):
    mine, other = alternately(ours, theirs)
    print_row(name, f"{mine * scale:.3g}", f"{other * scale:.3g}", f"{other / mine:.2g}")


def compare_solve(builds, folder):
    source = baseline.ROOT / "tests/bench/exact_input.cpp"
    includes = baseline.ROOT / "include", builds[1].parent / "include"
    programs = [baseline.compiled(source, includes[k], builds[k], folder / f"solve {k}") for k in (0, 1)]
    print_header("`solve`, whole coefficients", "Microseconds", "First release", "Ratio")
    for degree in (2, 5, 10, 20):
        path = write_lines(folder / "exact.txt", 200, lambda pick, n=degree: as_list(whole_numbers(pick, n)))
        print_ratio(f"C++, degree {degree}", *(partial(printed_seconds, [p, path]) for p in programs), 1e6)
        script = [sys.executable, "-c", PYTHON_SCRIPT, path]
        calls = (partial(printed_seconds, script, build / "src/python") for build in builds)
        print_ratio(f"Python, degree {degree}", *calls, 1e6)


def compare_batches(builds, folder):
    kinds = {
        "doubles": lambda pick: as_list(pick.uniform(-1, 1) for _ in range(6)),
        "whole numbers": lambda pick: as_list(whole_numbers(pick, 5)),
        "formulas": lambda pick: " ".join(f"{c:+}x^{5 - k}" for k, c in enumerate(whole_numbers(pick, 5))),
    }
    print_header("`--batch` of 20,000 quintics", "Seconds", "First release", "Ratio")
    for name, make_line in kinds.items():
        arguments = ["--batch", write_lines(folder / "batch.txt", 20_000, make_line), "--threads", 1]
        print_ratio(name, *(partial(process_seconds, [build / "tridroot", *arguments]) for build in builds))


def compare_with_pari(build, folder):
    def zeros_and_ones(pick):
        return str([1, *(pick.randint(0, 1) for _ in range(40))])

    path = write_lines(folder / "zeros and ones.txt", 2000, zeros_and_ones)
    print_header("Whole process", "Seconds", "PARI", "Ratio")
    script = folder / "small.gp"
    for name, arguments, text in (
        ("`--batch --real`, degree 40", ["--batch", path, "--real"], PARI_SCRIPT.format(path=path)),
        ("one quadratic", ["x^2 - 2"], "print(polroots(x^2 - 2)); quit\n"),
    ):
        script.write_text(text)
        commands = [build / "tridroot", *arguments, "--threads", 1], ["gp", "-q", "-f", script]
        print_ratio(name, *(partial(process_seconds, command) for command in commands))


def compare(build, folder):
    builds = build, baseline.built(build)
    compare_solve(builds, folder)
    compare_batches(builds, folder)
    compare_with_pari(build, folder)
