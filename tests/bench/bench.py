"""Times tridroot beside its rivals, and prints Markdown tables. Run it as ./dev bench."""

import argparse
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import arrays
import classics
import growth
import high_degree
import irrational
import reading
import real_roots
import reference
import rivals
import series
import small_input
from measure import best_of, measure, print_header, print_row, race, ratio

sys.set_int_max_str_digits(0)

HEADLINE = [
    *[(family, 320) for family in ("wilkinson", "chebyshev", "hermite", "laguerre", "legendre", "scattered")],
    ("mandelbrot", 511),
    ("mandelbrot", 1023),
    ("ramp", 1600),
    ("ramp", 3200),
    ("random", 2000),
    ("exponential", 400),
    ("cluster", 200),
    ("cluster", 500),
    ("mignotte", 400),
    ("bernoulli", 400),
    ("bessel", 300),
    ("grcar", 300),
    ("plane", 200),
    ("tridiagonal", 300),
]
# Further cases, as (family, degree, digits), on which some rival is quick.
OTHERS = [
    ("repeated", 600, 16),
    ("random-power", 2000, 16),
    ("four-roots", 1000, 16),
    ("unity", 6400, 16),
    ("random", 50, 1000),
    ("random", 50, 10000),
    ("wilkinson", 50, 10000),
]
SCALE = [*[("random", n) for n in (200, 2000, 20000)], *[("mandelbrot", 2**k - 1) for k in (10, 11, 12)]]
VERIFIED = [*[("random", n) for n in (100, 400, 2000, 20000)], ("wilkinson", 320), ("mandelbrot", 1023)]
CURVES = {"random": [100, 200, 400, 800], "mandelbrot": [31, 63, 127, 255]}
RIVALS = ["MPSolve -as", "MPSolve -au", "PARI", "FLINT"]


@dataclass
class Bench:
    build: Path
    folder: Path
    limit: float
    shrink: int = 1

    def tridroot(self, *arguments):
        command = [self.build / "tridroot", *map(str, arguments)]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    def generated(self, family, degree):
        path = self.folder / f"{family} {degree}.pol"
        if family in classics.FAMILIES:
            path.write_text(classics.pol_text(family, degree))
        else:
            path.write_text(self.tridroot("generate", family, degree, "--format", "pol"))
        return path

    def ours(self, pol, digits=16, threads=2):
        return measure([self.build / "tridroot", pol, "--digits", digits, "--threads", threads], 600)

    def theirs(self, pol, digits=16):
        """Each rival's measurement, and the best of them."""
        coefficients = rivals.integer_coefficients(self.tridroot(pol, "--format", "json"))
        results = race(rivals.commands(coefficients, pol, digits, self.folder), self.limit).values()
        return results, best_of(results)

    def compare(self, inputs):
        """Prints a row for each (file, digits), and returns the ratios."""
        print_header("Input", "tridroot", *RIVALS, "Ratio")
        ratios = []
        for pol, digits in inputs:
            ours = self.ours(pol, digits)
            results, best = self.theirs(pol, digits)
            ratios.append(best.seconds / ours.seconds if ours.outcome == "done" else math.nan)
            name = pol.stem + (f", {digits} digits" if digits != 16 else "")
            print_row(name, ours, *results, ratio(best, ours))
        return ratios

    def compare_with_mean(self, files):
        ratios = self.compare((pol, 16) for pol in files)
        print(f"\nGeometric mean of the ratios: {statistics.geometric_mean(ratios):.3g}")

    def headline(self):
        self.compare_with_mean(self.generated(*member) for member in HEADLINE)

    def others(self):
        self.compare((self.generated(family, degree), digits) for family, degree, digits in OTHERS)

    def gains(self):
        growth.gains(self)

    def sweep(self):
        growth.sweep(self)

    def scale(self):
        print_header("Input", "One thread", "Two threads", "Gain")
        for member in SCALE:
            pol = self.generated(*member)
            one, two = self.ours(pol, threads=1), self.ours(pol)
            print_row(pol.stem, one, two, f"{one.seconds / two.seconds:.2f}")

    def verifying(self):
        print_header("Input", "solve", "verify", "Checker", "--strict")
        answer = self.folder / "answer.json"
        command = self.build / "tridroot"
        inputs = [self.generated(*member) for member in VERIFIED]
        for source in [*inputs, "x^30000 - 2"]:
            answer.write_text(self.tridroot(source, "--format", "json"))
            said = subprocess.run(
                [command, "verify", answer], check=True, capture_output=True, text=True
            ).stderr
            print_row(
                getattr(source, "stem", source),
                measure([command, source, "--format", "json"], 600),
                measure([command, "verify", answer], 600),
                "independent" if "independent" in said else "solver's",
                measure([command, "verify", answer, "--strict"], self.limit),
            )

    def high(self):
        high_degree.compare(self)

    def real(self):
        real_roots.compare(self)

    def library(self):
        subprocess.run([self.build / "tests/bench/in_process"], check=True)

    def arrays(self):
        arrays.compare(self.build)

    def reference(self):
        reference.compare(self.build, self.folder)

    def small(self):
        small_input.compare(self.build, self.folder)

    def inexact(self):
        subprocess.run([self.build / "tests/bench/inexact"], check=True)

    def chebyshev(self):
        series.compare(self.build, self.folder)

    def legendre(self):
        series.compare_legendre(self.build)

    def irrational(self):
        irrational.compare(self.build, self.folder, self.limit)

    def reading(self):
        reading.compare(self.build, self.folder)

    def plot(self, path):
        import matplotlib.pyplot as plt

        plt.rcParams["svg.fonttype"] = "none"
        figure, panels = plt.subplots(1, len(CURVES), figsize=(9, 3.6), sharey=True, layout="constrained")
        for panel, (family, degrees) in zip(panels, CURVES.items(), strict=True):
            files = [self.generated(family, degree) for degree in degrees]
            panel.loglog(
                degrees, [self.theirs(pol)[1].seconds for pol in files], "s--", label="fastest rival"
            )
            panel.loglog(degrees, [self.ours(pol).seconds for pol in files], "o-", label="tridroot")
            panel.set(title=family, xlabel="degree")
            panel.set_xticks(degrees, map(str, degrees))
            panel.set_xticks([], minor=True)
        panels[0].set_ylabel("seconds, whole process")
        panels[0].legend()
        figure.savefig(path, metadata={"Date": None})


PARTS = [
    "headline",
    "others",
    "gains",
    "sweep",
    "scale",
    "high",
    "real",
    "verifying",
    "library",
    "arrays",
    "small",
    "inexact",
    "chebyshev",
    "legendre",
    "irrational",
    "reference",
    "reading",
]


def main():
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}, a .pol file or a folder of them"
    )
    parser.add_argument(
        "--limit",
        type=float,
        default=30,
        help="seconds that a rival gets, or a solve in `sweep` (default: 30)",
    )
    parser.add_argument(
        "--shrink", type=int, default=1, metavar="N", help="divide the degrees of `high` by N"
    )
    parser.add_argument("--plot", metavar="FILE.svg", help="plot time against degree")
    parser.add_argument("--build", type=Path, default=Path("build"), help=argparse.SUPPRESS)
    arguments = parser.parse_intermixed_args()
    files = []
    for path in (Path(part) for part in arguments.parts if part not in PARTS):
        if not (found := [path] if path.is_file() else sorted(path.glob("*.pol"))):
            parser.error(f"{path} is no part of the benchmark, and no .pol file or folder of them")
        files += found
    print("Times are medians in seconds, with peak memory in MiB in brackets.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.build, Path(folder), arguments.limit, arguments.shrink)
        if files:
            bench.compare_with_mean(files)
        for part in PARTS:
            if part in arguments.parts or not (arguments.parts or arguments.plot):
                getattr(bench, part)()
        if arguments.plot:
            bench.plot(arguments.plot)


if __name__ == "__main__":
    main()
