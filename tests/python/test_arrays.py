"""Values on their way into the library and out of it."""
import pickle
import tracemalloc
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import veridmd
from veridmd import ComplexFraction, load

BASE = np.arange(1, 25).reshape(4, 6)


@pytest.mark.parametrize("kind", ["?", "i1", "u2", "i4", "i8", ">i4", "f2", "f4", "f8", ">f8", "g",
                                  "c8", "c16", "O"])
@pytest.mark.parametrize("arrange", [np.array, np.asfortranarray, np.transpose,
                                     lambda a: a[::2, ::-3], lambda a: a[:, 1:2],
                                     lambda a: np.broadcast_to(a[0], (3, 6))])
def test_any_type_and_strides(kind, arrange):
    given = arrange(BASE.astype(kind))
    assert np.array_equal(load(given), given)


def test_an_array_that_is_not_aligned():
    given = np.zeros(8 * 200_000 + 1, np.uint8)[1:].view(float).reshape(-1, 10)
    given[:] = np.arange(given.size).reshape(given.shape)
    assert np.array_equal(load(given), given)


@pytest.mark.parametrize("given, exact", [
    (0.1, Fraction(3602879701896397, 2 ** 55)), ("0.1", Fraction(1, 10)),
    (Decimal("1e-30"), Fraction(1, 10 ** 30)), (np.float32(0.1), Fraction(13421773, 2 ** 27)),
    (2 ** 53 + 1, 2 ** 53 + 1), (np.uint64(2 ** 64 - 1), 2 ** 64 - 1), (True, 1),
    (Fraction(-3 ** 20000, 3 ** 20000 + 1), Fraction(-3 ** 20000, 3 ** 20000 + 1))],
    ids=lambda value: type(value).__name__)
@pytest.mark.parametrize("other", [0.5, Fraction(1, 2)])
def test_no_entry_of_a_list_is_rounded(given, exact, other):
    assert list(load([[given, other]]).fractions[0]) == [exact, Fraction(1, 2)]


def test_complex_fractions_go_in_and_out():
    z = ComplexFraction(Fraction(1, 3), Fraction(-2, 7))
    loaded = load([[z, 0.5j]])
    assert list(loaded.fractions[0]) == [z, ComplexFraction(0, Fraction(1, 2))]
    assert loaded[0, 0] == complex(z)


def test_radii_bound_the_rounding_to_double():
    loaded = load("[1/3 0.1 0.5]")
    for value, radius, exact in zip(loaded[0], loaded.radii[0], loaded.fractions[0]):
        error = abs(Fraction(value) - exact)
        assert error <= radius <= 2 * error


def test_an_exact_result_stays_exact_as_an_argument_but_its_copy_is_doubles():
    third = load("[1/3]")
    assert load(third).fractions[0, 0] == Fraction(1, 3)
    assert load(third.copy()).fractions[0, 0] == Fraction(1 / 3)


def test_radii_never_stand_beside_other_values():
    loaded = load("[1/3 1/5]")
    with pytest.raises(ValueError, match="read-only"):
        loaded[0, 0] = 1
    for made in loaded.T, loaded[:, ::-1], loaded + 1, pickle.loads(pickle.dumps(loaded)):
        assert not hasattr(made, "radii")


def test_an_array_that_is_reshaped_in_place_is_what_it_shows():
    loaded = load("[1 2; 3 4]")
    loaded.shape = (1, 4)
    assert load(loaded).tolist() == [[1, 2, 3, 4]] and not hasattr(loaded, "radii")


def test_an_overflow_is_noted_and_its_value_kept():
    with pytest.warns(veridmd.Note, match="too large for a double"):
        loaded = load([[10 ** 400, 1]])
    assert list(loaded[0]) == [np.inf, 1]
    assert loaded.fractions[0, 0] == 10 ** 400


def test_files_memory_maps_and_series():
    np.save("a.npy", BASE)
    for k, column in enumerate(BASE.T):
        np.save(f"step{k}.npy", column)
    for source in "a.npy", Path("a.npy"), np.load("a.npy", mmap_mode="r"):
        assert np.array_equal(load(source), BASE)
    for source in "step*.npy", sorted(Path().glob("step*")):
        with pytest.warns(veridmd.Note, match="6 files"):
            assert np.array_equal(load(source), BASE)


def test_options_for_reading_and_a_saved_file():
    Path("a.csv").write_text("u;v;w\n0,1;2;3\n4;5;6\n")
    loaded = load("a.csv", columns=["w", "u"], rows=True, quiet=True)
    assert loaded.fractions.tolist() == [[3, 6], [Fraction(1, 10), 4]]
    loaded.save("b.csv")
    assert np.array_equal(load("b.csv").fractions, loaded.fractions)
    assert load("[0.1]", as_double=True).fractions[0, 0] == Fraction(0.1)


@pytest.mark.parametrize("kind", [int, float])
def test_a_masked_entry_is_missing(kind):
    given = np.ma.masked_equal(BASE.astype(kind), 8)
    with pytest.raises(ValueError, match="row 2, column 2.*drop_missing=True"):
        load(given)
    with pytest.warns(veridmd.Note, match="1 of 4 states"):
        assert np.array_equal(load(given, drop_missing=True), BASE[[0, 2, 3]])


@pytest.mark.parametrize("first", [np.ma.masked_equal([1., 9, 2], 9), [1, np.ma.masked, 2],
                                   np.ma.masked_equal([1, 9, 2], 9)])
@pytest.mark.parametrize("second", [[1, 2, 4], np.array([1, 2, 4]), [Fraction(1), 2, 4]])
def test_a_masked_entry_in_a_list_is_missing(first, second):
    with pytest.raises(ValueError, match="row 1, column 2.*drop_missing=True"):
        load([first, second])
    assert load([first, second], drop_missing=True, quiet=True).tolist() == [[1, 2, 4]]


def test_a_long_integer_beside_a_masked_one_is_not_rounded():
    given = np.ma.masked_equal([[0, 1], [2 ** 53 + 1, 1]], 0)
    assert load(given, drop_missing=True, quiet=True).fractions[0, 0] == 2 ** 53 + 1


def test_an_exact_result_stays_exact_in_a_list():
    third = veridmd.dmd([[9, 3, 1]]).eigenvalues
    assert load([third, third]).fractions.tolist() == [[Fraction(1, 3)]] * 2


def test_an_array_of_no_dimensions_is_an_entry():
    assert load([[np.array(0.5), 2]]).tolist() == [[0.5, 2]]


@pytest.mark.parametrize("order", "CF")
def test_a_contiguous_array_is_borrowed(order):
    given = np.ones((20_000, 10), order=order)
    tracemalloc.start()
    loaded = load(given)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.5 * given.nbytes  # the result is one copy
    given[7, 7] = 2
    with pytest.raises(veridmd.FileError, match="changed"):
        loaded.save("a.npy")


@pytest.mark.parametrize("given, message", [
    ([[1, 2], [3]], "rows differ in length"), ([], "empty"), (np.zeros((0, 3)), "empty"),
    ({}, "not a number"), ([[1, None]], "None is not a number"), ([[1, "2 3"]], "not one number"),
    ([[1, "2;3"]], "not one number"), ([[1, np.inf]], "row 1, column 2"),
    ([[Fraction(1), np.nan]], "row 1, column 2"), ("a\0b", "null character"),
    (np.zeros((2, 2), "M8[D]"), "M8"), ("none.csv", "none.csv: cannot open")])
def test_bad_data(given, message):
    with pytest.raises(ValueError, match=message):
        load(given)


@pytest.mark.parametrize("options, message", [
    ({"digits": 0}, "digits=0"), ({"digits": 2.5}, "a whole number"), ({"rows": "no"}, "True or"),
    ({"skip": 2 ** 64 + 1}, "too large"), ({"columns": [0, 1]}, "counts from 1")])
def test_bad_options(options, message):
    with pytest.raises(ValueError, match=message):
        load(BASE, **options)


def test_an_unknown_option_names_the_nearest():
    with pytest.raises(TypeError, match="no option 'colums'; did you mean 'columns'"):
        load(BASE, colums="1")
