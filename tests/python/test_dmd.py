import gc
import json
from fractions import Fraction

import numpy as np
import pytest

import veridmd

RATES = [Fraction(9, 10), Fraction(-2, 3), Fraction(1, 7)]
MODES = np.array([[1, 0, Fraction(1, 3)], [Fraction(1, 2), 1, 0], [0, Fraction(1, 5), 1],
                  [0, 0, Fraction(-1, 2)]])
AMPLITUDES = np.array([3, 2, Fraction(1, 3)])
SNAPSHOTS = MODES * AMPLITUDES @ np.array([[rate ** k for k in range(7)] for rate in RATES])


def encloses(array, exact):
    return all(abs(Fraction(value.real) - true) <= radius < 1e-15 and abs(value.imag) <= radius
               for value, radius, true in zip(array.flat, array.radii.flat, np.ravel(exact),
                                              strict=True))


def test_exact_data_gives_back_what_made_it():
    d = veridmd.dmd(SNAPSHOTS)
    assert (d.rank, d.truncated, d.closed, d.consistent) == (3, False, True, True)
    assert list(d.eigenvalues.fractions) == RATES
    assert np.array_equal(d.modes.fractions, MODES)
    assert np.array_equal(d.amplitudes.fractions, AMPLITUDES)
    assert np.array_equal(d.matrix.fractions @ SNAPSHOTS[:, :-1], SNAPSHOTS[:, 1:])
    assert all(np.polyval(d.charpoly.fractions[::-1], rate) == 0 for rate in RATES)
    assert d.residual == d.relative_residual == 0


@pytest.mark.parametrize("show", [None, "eigenvalues", ["modes", "amplitudes"], "residual"])
def test_truncated_parts_enclose_it_whichever_are_computed_first(show):
    d = veridmd.dmd(SNAPSHOTS, rank=3, show=show, step=0.5)
    assert d.truncated
    assert encloses(d.amplitudes, AMPLITUDES) and encloses(d.modes, MODES)
    assert encloses(d.eigenvalues, RATES)
    assert np.allclose(np.exp(d.continuous / 2), d.eigenvalues, 1e-14)
    assert np.allclose(d.singular_values, np.linalg.svd(SNAPSHOTS[:, :-1].astype(float))[1])


def test_a_repeated_eigenvalue_is_repeated():
    d = veridmd.dmd(np.eye(3), next=np.diag([2, 3, 2]), step=1)
    assert list(d.eigenvalues) == [3, 2, 2]
    assert np.allclose(d.continuous, np.log([3, 2, 2]))


def test_long_data_is_not_asked_for_its_matrix():
    d = veridmd.dmd(np.outer(np.arange(100_000), [4, 2, 1]))
    assert list(d.eigenvalues) == [0.5] and d.modes.shape == (100_000, 1)
    assert len(str(d)) < 1000
    with pytest.raises(veridmd.TooLarge, match="100000 x 100000"):
        d.matrix


def test_inputs(random):
    a, b, u = (random.integers(-3, 4, shape) for shape in ((2, 2), (2, 1), (1, 6)))
    x = np.ones((2, 7), int)
    for k in range(6):
        x[:, k + 1] = a @ x[:, k] + b @ u[:, k]
    found = veridmd.dmd(x, inputs=u)
    assert np.array_equal(found.matrix, a) and np.array_equal(found.input_matrix, b)
    assert np.array_equal(veridmd.dmd(x.T, inputs=u.T, input_matrix=b, rows=True).matrix, a)


@pytest.mark.parametrize("options, flags", [
    ({"rank": 2}, "--rank 2"), ({"rank": 0.99, "digits": 30}, "--rank 0.99 --digits 30"),
    ({"rank": "numerical", "step": 0.1}, "--rank numerical --step 0.1"),
    ({"rank": 2, "delay": 2, "tls": 2}, "--rank 2 --delay 2 --tls 2"),
    ({"rank": 2, "center": True, "show": "modes"}, "--rank 2 --center --show modes"),
    ({"rank": 2, "projected": True, "fit": "all", "show": "amplitudes"},
     "--rank 2 --projected --fit all --show amplitudes")])
def test_keywords_are_the_options_of_the_command(two_modes, command, options, flags):
    np.save("s.npy", two_modes)
    d = veridmd.dmd(two_modes, quiet=True, **options)
    if not d.advice:  # which spells its options otherwise
        assert f"{d}\n" == command("dmd", "s.npy", *flags.split())
    printed = json.loads(command("dmd", "s.npy", *flags.split(), "--format", "json", "--quiet"))
    assert {**json.loads(d.report("json")), "advice": ""} == {**printed, "advice": ""}


def test_advice_is_a_warning_too(two_modes):
    with pytest.warns(veridmd.Note, match="try rank=2"):
        assert "try rank=2" in veridmd.dmd(two_modes, rank=4).advice


def test_states_that_were_left_out_come_back_as_nan():
    with pytest.warns(veridmd.Note, match="1 of 2 states"):
        d = veridmd.dmd([[1, np.nan, 3], [1, 2, 4]], drop_missing=True)
    assert np.array_equal(d.modes, [[np.nan], [1]], equal_nan=True)
    assert np.array_equal(d.matrix, [[np.nan, np.nan], [np.nan, 2]], equal_nan=True)


def test_a_result_keeps_its_data_alive_and_sees_it_change():
    def made():
        return np.outer(np.arange(100_000.0), [4, 2, 1])
    d = veridmd.dmd(made(), rank=1)
    gc.collect()
    assert np.allclose(d.modes[:, 0], np.arange(100_000) / 99_999)
    snapshots = made()
    d = veridmd.dmd(snapshots, rank=1)
    snapshots[5, 1] = 0
    with pytest.raises(veridmd.FileError, match="changed"):
        d.modes


def test_each_failure_has_its_exception(two_modes):
    with pytest.raises(veridmd.Undecided, match="max_bits"):
        veridmd.dmd(two_modes, rank=2, max_bits=20)
    with pytest.raises(veridmd.Undefined, match="exact rank 3"):
        veridmd.dmd(SNAPSHOTS, rank=4)
    with pytest.raises(veridmd.Undefined, match="no eigenbasis"):
        veridmd.dmd([[1, 1, 1], [0, 1, 2]]).modes
    with pytest.raises(ValueError, match="rank='auto'"):
        veridmd.dmd(two_modes, rank=0)
    with pytest.raises(TypeError, match="did you mean 'rank'"):
        veridmd.dmd(two_modes, svd_rank=2)
    with pytest.raises(AttributeError, match="'step'"):
        veridmd.dmd(SNAPSHOTS).continuous
