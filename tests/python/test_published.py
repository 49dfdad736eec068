"""What the project publishes beside the code: the JSON Schema, and the example for Dask."""

import json
import os
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

import jsonschema
import pytest
import tridroot

ROOT = Path(__file__).parents[2]
SCHEMA = json.loads((ROOT / "docs/answer.schema.json").read_text())
FRACTIONS = tridroot.solve("x^5 / ((3x - 1)^2 (x^2 + 2))", residues=True, real=True, counts=True).json


def answers():
    yield from (path.read_text() for path in sorted((ROOT / "tests/data").glob("tridroot-*/*.json")))
    yield tridroot.solve("(x^2 - 2e700)(x^2 + 2e-700)(2x - 1 + i/3)", doubles=True, counts=True).json
    yield tridroot.solve("x^2 - 2", tolerance="double", real=True).json
    yield tridroot.solve("7").json
    yield tridroot.solve("x^2 - 2", interval=(0, "inf")).json
    yield tridroot.solve("x^2 - pi", doubles=True).json
    yield tridroot.solve("(x - 1) / (x^2 + 2)", counts=True, interval=(0, "inf")).json
    yield tridroot.solve("x^2 - 2", residues=True).json
    yield tridroot.solve("x^3 - 2", within=("1/3 + i", 1.5)).json
    yield tridroot.solve("(x - 1) / (x^2 + 2)", within=(0, 1), local=True).json
    yield FRACTIONS
    yield tridroot.zeros("x^3 +\tcos(x)", "-1", 1, extrema=True).json
    batch = subprocess.run(
        [os.environ["TRIDROOT"], "--batch", "-"], input="x - 1", capture_output=True, text=True
    )
    yield batch.stdout


@pytest.mark.parametrize("text", list(answers()))
def test_answers_meet_the_schema(text):
    answer = json.loads(text)
    jsonschema.validate(answer, SCHEMA)
    answer["roots"].append({"re": 0.5, "im": "0", "radius": "0", "multiplicity": 1, "real": True})
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(answer, SCHEMA)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("tridroot/2", "tridroot/1"),
        *((f'"{key}"', '"other"') for key in ("formula", "poles", "direct", "residues")),
        ('"residues": [', '"residues": [{"re": "1"}, '),
        ('"direct": [', '"direct": [1, '),
        ('"pole_counts": {"left"', '"pole_counts": {"other"'),
    ],
)
def test_the_schema_refuses_a_spoilt_quotient(old, new):
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(json.loads(FRACTIONS.replace(old, new)), SCHEMA)


def test_a_plot_is_well_formed():
    svg = ET.fromstring(tridroot.solve("10^40 x^2 - 1").svg())
    assert "<29 digits>" in svg.find("{http://www.w3.org/2000/svg}title").text


def test_dask_gives_the_answers_of_the_serial_run(tmp_path):
    lines = [f"(x - {k})^2 (x^5 - x - {k})" for k in range(1, 120)]
    (tmp_path / "in.txt").write_text("\n".join(lines))
    example = [sys.executable, ROOT / "examples/dask_batch.py", tmp_path / "in.txt"]
    spread = subprocess.run(example, capture_output=True, text=True, check=True).stdout
    assert [json.loads(line) for line in spread.splitlines()] == [
        json.loads(tridroot.solve(p).json) for p in lines
    ]
