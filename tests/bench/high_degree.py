"""Degrees up to a million: growth, the gain on the first release, other shapes of input, and other output."""

import math
import random

import baseline
import spot_check
from measure import measure, print_header, print_row, ratio

# Seconds after which a run of ours, or the one long run of the first release, is stopped.
PATIENCE = 600


def log10_factorial(k):
    return math.lgamma(k + 1) / math.log(10)


def elliptic(k, n):
    """log10 of sqrt(binomial(n, k)). With these sizes, the roots are spread evenly over Riemann's sphere."""
    return (log10_factorial(n) - log10_factorial(k) - log10_factorial(n - k)) / 2


def flat(k, _):
    """log10 of 1 / sqrt(k!). With these sizes, the roots fill a disc evenly."""
    return -log10_factorial(k) / 2


class High:
    """The tables of this part. Every degree is divided by --shrink."""

    def __init__(self, bench):
        self.bench = bench
        self.command = bench.build / "tridroot"
        self.csv = bench.folder / "roots.csv"
        self.random_results = {}

    def degree(self, full):
        return full // self.bench.shrink

    def written(self, name, lines):
        path = self.bench.folder / name
        path.write_text("\n".join(lines) + "\n")
        return path

    def solve(self, *arguments, **options):
        return measure([self.command, *arguments, "--threads", 2], PATIENCE, **options)

    def checked(self, source, coefficients):
        """Measures a solve, and has Arb check a sample of what it printed."""
        result = self.solve(source, "--format", "csv", output=self.csv)
        if result.outcome == "done":
            spot_check.check(coefficients, self.csv)
        return result

    def random(self, n):
        """The file of the random polynomial of degree n, and the measurement of its solve."""
        if n not in self.random_results:
            pol = self.bench.generated("random", n)
            coefficients = [int(word) for word in pol.read_text().split()[-(n + 1) :]]
            self.random_results[n] = pol, self.checked(pol, coefficients)
        return self.random_results[n]

    def sized(self, log10_size, n):
        """A file of normal random coefficients of 16 digits, each times the size for its power."""
        draw = random.Random(1)
        parts = (divmod(log10_size(k, n), 1) for k in range(n + 1))
        lines = (f"{draw.gauss(0, 1) * 10**rest:.15f}e{int(whole)}" for whole, rest in parts)
        return self.written(f"{log10_size.__name__} {n}.pol", [f"drf 0 {n}", *lines])

    def growth(self):
        print_header("Random, degree", "tridroot", "Step")
        last = None
        for n in map(self.degree, (10**4, 10**5, 10**6)):
            _, result = self.random(n)
            print_row(n, result, ratio(result, last) if last else "")
            last = result

    def gains(self):
        first = [baseline.built(self.bench.build) / "tridroot", "--threads", 2]
        print_header("Input", "tridroot", baseline.COMMIT, "Ratio")

        def row(name, ours, theirs):
            print_row(name, ours, theirs, ratio(theirs, ours))

        n = self.degree(10**5)
        pol, ours = self.random(n)
        # The first release finds all the roots even with --real, and only prints less, so one run serves.
        theirs = measure([*first, pol, "--real"], PATIENCE)
        row(pol.stem, ours, theirs)
        row(f"{pol.stem}, `--real`", self.solve(pol, "--real"), theirs)
        draw = random.Random(1)
        pairs = (f"{draw.randint(1, 2**17) - 2**16} {draw.randint(1, 2**17) - 2**16}" for _ in range(n + 1))
        for pol in (
            self.written(f"complex {n}.pol", [f"dci 0 {n}", *pairs]),
            self.sized(elliptic, self.degree(20_000)),
            self.sized(flat, self.degree(10_000)),
        ):
            row(pol.stem, self.solve(pol), measure([*first, pol], self.bench.limit))

    def shapes(self):
        print_header("Input", "tridroot", "Compared with", "Seconds", "Share")

        def row(name, n, ours):
            pol, theirs = self.random(n)
            print_row(name, ours, pol.stem, theirs, ratio(ours, theirs))

        n = self.degree(20_000)
        row(f"1 + x + ... + x^{n}", n, self.solve(self.written("ones.txt", ["1"] * (n + 1))))
        n = self.degree(10**5)
        draw = random.Random(1)
        series = self.written("series.txt", (draw.uniform(-1, 1).hex() for _ in range(n + 1)))
        row(f"Chebyshev series {n}", n, self.solve(series, "--basis", "chebyshev"))
        n = self.degree(10**6)
        trinomial = f"x^{n} - 3x^17 + 1"
        whole = self.checked(trinomial, [{0: 1, 17: -3, n: 1}.get(k, 0) for k in range(n + 1)])
        row(trinomial, n, whole)
        real = self.solve(trinomial, "--real")
        print_row(f"{trinomial}, `--real`", real, "all its roots", whole, ratio(real, whole))

    def outputs(self):
        pol, plain = self.random(self.degree(10**6))
        answer, svg = self.bench.folder / "answer.json", self.bench.folder / "roots.svg"
        print_header(pol.stem, "tridroot", "Over CSV", "File, MB")

        def row(name, result, file):
            megabytes = f"{file.stat().st_size / 1e6:.3g}" if result.outcome == "done" else ""
            print_row(name, result, ratio(result, plain), megabytes)

        row("JSON", self.solve(pol, "--format", "json", output=answer), answer)
        row("text and `--plot`", self.solve(pol, "--plot", svg), svg)
        row("`verify`", self.solve("verify", answer), answer)


def compare(bench):
    high = High(bench)
    high.growth()
    high.gains()
    high.shapes()
    high.outputs()
