"""Each header of release 0.1.0, included alone, still brings all that it declared or included then.

This file is only ever added to: if a change breaks it, the change is wrong. Meson sets CXX.
"""

import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

INCLUDE = Path(__file__).resolve().parents[2] / "include"

# For each header: the headers that it included, its complete types, and its other names.
HEADERS = {
    "export": ("", "", ""),
    "errors": ("export", "Error InputError LimitError Interrupted", ""),
    "control": ("", "Progress Control", ""),
    "numbers": ("export", "GaussianRational Interval Decimal", "parse_number"),
    "polynomial": ("control numbers", "Coefficient Basis ParseOptions Polynomial", "CoefficientRange"),
    "families": ("polynomial", "Family GenerateOptions", "families generate"),
    "tridiagonal": (
        "polynomial",
        "ExactMatrix Tridiagonal SquareFreeFactor",
        "tridiagonalize gcd_chain square_free_factors companion_matrix",
    ),
    "chebyshev": (
        "tridiagonal",
        "ChebyshevSeries AnyPolynomial RealRootOptions RealRoot",
        "parse degree to_powers colleague_matrix colleague_roots real_roots",
    ),
    "solve": ("chebyshev", "Method Options Root Statistics Counts Cluster Fit Solution", "solve"),
    "inexact": ("solve", "", "double_tolerance solve_within suggest_tolerance"),
    "grade": ("solve", "Match Grade GradeOptions", "grade"),
    "verify": ("solve", "Verdict", "read_solution verify"),
    "zeros": ("control numbers", "ZeroOptions Extremum Zero Singularity Zeros", "zeros"),
    "report": ("grade zeros", "Format Form ExplainOptions", "report plot write explain"),
    "tridroot": ("errors families inexact report verify", "", ""),
}
# The types that had an operator<<. It is named by its exact type, so that no conversion can stand in.
PRINTED = {"GaussianRational", "Decimal", "Polynomial", "Root"}


def brought(header):
    return {header}.union(*map(brought, HEADERS[header][0].split()))


def program(header):
    lines = [f"#include <tridroot/{header}.hpp>"]
    for source in sorted(brought(header)):
        _, types, names = (words.split() for words in HEADERS[source])
        lines += [f"static_assert(sizeof(tridroot::{name}) > 0);" for name in types]
        lines += [f"using tridroot::{name};" for name in names]
        lines += [
            f"std::ostream& (*print_{name})(std::ostream&, const tridroot::{name}&) = tridroot::operator<<;"
            for name in PRINTED.intersection(types)
        ]
        lines += ["TRIDROOT_API void exported();"] if source == "export" else []
    return "\n".join(lines) + "\n"


@pytest.fixture(scope="module")
def compiler(tmp_path_factory):
    """Nearly all the time goes into the system's headers, so those that ours name are precompiled once."""
    names = {
        name for path in INCLUDE.glob("*/*") for name in re.findall(r"#include <(.*)>", path.read_text())
    }
    system = tmp_path_factory.mktemp("headers") / "system.hpp"
    system.write_text("".join(f"#include <{name}>\n" for name in sorted(names) if "tridroot" not in name))
    gmp = subprocess.check_output(["pkg-config", "--cflags", "gmpxx"], text=True)
    command = [*shlex.split(os.environ["CXX"]), "-std=c++20", *shlex.split(gmp)]
    subprocess.run([*command, "-x", "c++-header", system, "-o", f"{system}.gch"], check=True)
    yield [*command, "-include", system, f"-I{INCLUDE}", "-fsyntax-only", "-x", "c++", "-"]
    Path(f"{system}.gch").unlink()


@pytest.mark.parametrize("header", HEADERS)
def test_a_header_alone(header, compiler):
    done = subprocess.run(compiler, input=program(header), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
