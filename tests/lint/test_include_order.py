from pathlib import Path

import pytest
from include_order import faults

PAGE = (Path(__file__).parents[2] / "docs/architecture.md").read_text()


def faults_of(root, file, line):
    for name, text in {"docs/architecture.md": PAGE, "src/solve/search.hpp": "", file: line}.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return "\n".join(faults(root))


@pytest.mark.parametrize(
    ("file", "included", "fault"),
    [
        ("src/certify/a.cpp", '"refine/refiner.hpp"', "comes later"),
        ("src/certify/a.cpp", "<solve/search.hpp>", "comes later"),
        ("src/certify/a.hpp", '"tridroot/solve.hpp"', "comes later"),
        ("src/certify/a.hpp", "<tridroot/solve.hpp>", "comes later"),
        ("src/certify/a.hpp", '"../solve/search.hpp"', "no folder"),
        ("src/pasted/a.cpp", '"read/parser.hpp"', "comes later"),
        ("src/check/a.cpp", '"arith/point.hpp"', "part of the solver"),
        ("src/check/a.cpp", '"tridroot/solve.hpp"', "calls the solver"),
        ("include/tridroot/results.hpp", '"tridroot/solve.hpp"', "comes later"),
        ("include/tridroot/solve.hpp", '"arith/point.hpp"', "not public"),
        ("include/tridroot/new.hpp", "<vector>", "no place"),
        ("src/new/a.cpp", "<vector>", "no place"),
    ],
)
def test_an_include_that_points_the_wrong_way_is_named(tmp_path, file, included, fault):
    found = faults_of(tmp_path, file, f"#include {included}\n")
    assert found.startswith(file)
    assert fault in found


@pytest.mark.parametrize(
    "included", ['"certify/b.hpp"', '"exact/b.hpp"', '"tridroot/results.hpp"', "<vector>"]
)
def test_an_include_that_points_up_the_table_passes(tmp_path, included):
    assert faults_of(tmp_path, "src/certify/a.cpp", f"#include {included}\n") == ""
