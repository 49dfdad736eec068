"""A Solution is built apart from its JSON, so the two are compared."""

import dataclasses
import decimal
import json
import pickle
from decimal import Decimal

import pytest
import tridroot


def same_decimal(value, text):
    return value.as_tuple() == Decimal(text).as_tuple()


def check_disc(disc, item):
    assert all(same_decimal(getattr(disc, key), item[key]) for key in ("re", "im", "radius"))
    exact = getattr(disc, "exact", None)
    assert exact == (tridroot.coefficients(f"x + ({item['exact']})")[1] if "exact" in item else None)


def check_roots(roots, items):
    for root, item in zip(roots, items, strict=True):
        check_disc(root, item)
        assert root.real is item["real"]
        assert root.multiplicity == item["multiplicity"]
        parts = [float.fromhex(item[key]) for key in ("re_double", "im_double") if key in item]
        assert root.rounded == (complex(*parts) if parts else None)
        assert root.uncertainty == (Decimal(item["uncertainty"]) if "uncertainty" in item else None)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("7", {}),
        ("x^2 (x^5 - x - 1)(x^2 + 4)", {"doubles": True, "counts": True}),
        ("(x^2 + 2e-700)(3x - 10^5000 - 1)^2", {"digits": 40}),
        ("x^4 - 2", {"interval": (0, "inf")}),
        ("1 -0.3 0.03 -0.001000000001", {"tolerance": 1e-8}),
        ("x^6 / ((3x - 1)^2 (x^2 + 2))", {"residues": True, "counts": True}),
    ],
)
def test_a_solution_says_what_its_json_says(text, options):
    with decimal.localcontext(prec=3):  # No digit may be lost to the caller's precision.
        answer = tridroot.solve(text, **options)
    stored = json.loads(answer.json)
    assert all(getattr(answer, key) == stored[key] for key in ("degree", "digits", "certified"))
    check_roots(answer.roots, stored["roots"])
    check_roots(answer.poles or (), stored.get("poles", ()))
    for key in ("counts", "pole_counts"):
        assert (getattr(answer, key) and vars(getattr(answer, key))) == stored.get(key)
    residues = [c for pole in stored.get("poles", ()) for c in pole["residues"]]
    for (_, _, c), item in zip(answer.residues or (), residues, strict=True):
        check_disc(c, item)
    for c, item in zip(answer.direct or (), reversed(stored.get("direct", ())), strict=True):
        check_disc(c, item)
    if answer.fit:
        assert answer.fit.merged is stored["merged"]
        assert all(same_decimal(getattr(answer.fit, k), stored[k]) for k in ("backward_error", "condition"))
        for cluster, item in zip(answer.fit.clusters, stored["clusters"], strict=True):
            check_disc(cluster, item)
            assert cluster.count == item["count"]


def test_a_solution_is_an_ordinary_frozen_dataclass():
    answer = tridroot.solve("(2x - i)(x^2 - 2)", counts=True)
    assert list(vars(answer)) == [field.name for field in dataclasses.fields(answer)]
    for copy in (tridroot.Solution(**vars(answer)), pickle.loads(pickle.dumps(answer))):
        assert copy == answer
        assert hash(copy) == hash(answer)
    with pytest.raises(dataclasses.FrozenInstanceError):
        answer.roots[0].multiplicity = 2
