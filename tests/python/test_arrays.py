import math
import tracemalloc
from fractions import Fraction

import numpy as np
import pandas
import pytest
import tridroot


def by_doubles_option(coefficients):
    """The roots of `solve`, by a method that never takes the short road."""
    found = tridroot.solve([str(Fraction(c)) for c in coefficients], doubles=True, method="aberth").roots
    return [root.rounded for root in found for _ in range(root.multiplicity)]


@pytest.mark.parametrize("degree", [1, 2, 7, 33, 256, 257])
def test_roots_are_those_of_the_general_road(degree):
    c = np.random.default_rng(degree).standard_normal(degree + 1)
    assert tridroot.roots(c).tolist() == by_doubles_option(c)


@pytest.mark.parametrize(
    "given",
    [
        [np.array(1.0), np.array(-3), np.array(2, dtype=np.float32)],
        [np.array(1), Fraction(-3), 2],
        [np.int8(1), np.float32(-3), np.complex64(2)],
        [np.longdouble(1), np.int64(-3), np.uint64(2)],
        np.poly1d([1, -3, 2]),
        np.array([1, 9, -3, 9, 2.0])[::2],
        np.array([2.0, -3, 1])[::-1],
        np.array([1, -3, 2], dtype=">f8"),
        np.frombuffer(b"\0" + np.array([1.0, -3, 2]).tobytes(), offset=1),
        np.array([1, -3, 2], dtype=np.float16),
        np.array([1, -3, 2], dtype=np.complex64),
        np.array([1, -3, 2], dtype=np.longdouble),
        np.array([1, -3, 2], dtype=object),
        np.ma.array([1, -3, 2]),
    ],
)
def test_any_layout_of_the_same_numbers_has_the_same_roots(given):
    for found in (tridroot.roots(given), tridroot.roots(p=given), tridroot.roots(coefficients=given)):
        assert found.dtype == np.float64
        assert found.tolist() == [1, 2]
    assert tridroot.roots_many([given]).tolist() == [[1, 2]]


def test_bools_are_zeros_and_ones():
    for given in (np.array([True, False, True]), [True, False, True], [np.True_, np.False_, Fraction(1)]):
        assert tridroot.roots(given).tolist() == [-1j, 1j]


def test_no_coefficient_is_rounded_on_the_way_in():
    # As doubles, these would be (x - 2^27)^2.
    c = [1, -(2**28), 2**54 - 1]
    expected = [2**27 - 1, 2**27 + 1]
    for given in (c, [1.0, *c[1:]], np.array(c), list(np.array(c))):
        assert tridroot.roots(given).tolist() == expected
        assert tridroot.roots_many([given]).tolist() == [expected]
    assert tridroot.roots_many(np.array([c, [0, 2, 1]]))[:, 0].tolist() == [expected[0], -0.5]


def test_the_columns_of_a_data_frame_are_not_rounded_to_one_type():
    n = 94906267  # Its square is no double.
    frame = pandas.DataFrame({"a": [1.0], "b": [-2 * n], "c": [n * n]})
    for given in (
        frame,
        frame.astype({"a": np.uint64}),
        frame.astype(np.int64),
        [frame.astype(object).iloc[0]],
    ):
        assert tridroot.roots_many(given).tolist() == [[n, n]]


@pytest.mark.parametrize(
    "given", [np.empty((0, 3)), np.ones((1, 3)), [[1, 2]], [1, math.nan], np.ma.array([1, 2], mask=[0, 1])]
)
def test_roots_refuses_tables_and_missing_values(given):
    with pytest.raises(tridroot.InputError):
        tridroot.roots(given)


def test_roots_takes_the_coefficients_once():
    for call in (tridroot.roots, lambda: tridroot.roots([1, 2], p=[1, 2])):
        with pytest.raises(TypeError, match="once"):
            call()


def test_a_remark_points_at_the_caller_of_roots():
    with pytest.warns(UserWarning) as caught:
        tridroot.roots("(x^2 - 1) / (x - 1)")
    assert caught[0].filename == __file__


@pytest.mark.parametrize("dtype", [np.float64, np.complex128, np.float32, np.int8])
@pytest.mark.parametrize("order", "CF")
def test_each_row_has_what_roots_gives_and_then_nan(dtype, order):
    table = np.array(np.random.default_rng(1).integers(-2, 3, (300, 5)), dtype=dtype, order=order)
    table[7] = 0
    expected = np.full((300, 4), complex(math.nan, math.nan))
    for row, out in zip(table, expected, strict=True):
        found = tridroot.roots(row)
        out[: len(found)] = found
    for threads in (0, 1, 3):
        assert tridroot.roots_many(table, threads).tobytes() == expected.tobytes()


@pytest.mark.parametrize(("shape", "result"), [((0, 4), (0, 3)), ((3, 1), (3, 0))])
def test_no_rows_or_no_roots_give_an_empty_table(shape, result):
    found = tridroot.roots_many(np.ones(shape))
    assert (found.shape, found.dtype) == (result, np.complex128)


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.longdouble, object])
def test_the_first_row_that_is_not_finite_is_named(dtype):
    count = 100_000 if dtype in (np.float64, np.float32) else 10
    table = np.ones((count, 2), dtype=dtype)
    table[-2:, 1] = math.inf, math.nan
    with pytest.raises(tridroot.InputError, match=f"^row {count - 2}[ :]"):
        tridroot.roots_many(table)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ([1, 2, 3], "use roots"),
        ([[1, 2], [1, 2, 3]], "row 1 is not as long"),
        (np.ones(3), r"not \(3,\)"),
        (np.ones((2, 2, 2)), "shape"),
        (np.ones((2, 0)), "shape"),
        (np.ma.array([[1, 2]], mask=[[0, 1]]), "masked"),
    ],
)
def test_roots_many_names_what_is_wrong_with_a_table(given, cause):
    with pytest.raises(tridroot.InputError, match=cause):
        tridroot.roots_many(given)


def test_times_are_no_coefficients():
    times = np.array([1, 2], dtype="m8[ns]")
    for given in ([times], [list(times)], times[np.newaxis]):
        with pytest.raises(TypeError):
            tridroot.roots_many(given)


def test_no_row_is_blamed_for_a_bad_number_of_threads():
    with pytest.raises(tridroot.InputError, match=r"^the number of threads"):
        tridroot.roots_many([[Fraction(1), 2]], -1)


def test_roots_many_stops_at_its_timeout():
    with pytest.raises(tridroot.TimeLimitError):
        tridroot.roots_many(np.random.default_rng(1).random((20_000, 30)), timeout=1e-6)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_roots_many_makes_no_copy_of_a_whole_table(dtype):
    table = np.random.default_rng(1).random((500_000, 2)).astype(dtype) + 1
    tracemalloc.start()
    try:
        found = tridroot.roots_many(table)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < found.nbytes + table.size * 8 / 4
    assert np.array_equal(found[:, 0], -table[:, 1].astype(float) / table[:, 0])
