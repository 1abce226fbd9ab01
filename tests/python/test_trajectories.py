from fractions import Fraction

import numpy as np
import pytest

import veridmd

F = np.array([[0, 1], [-2, Fraction(-1, 3)]])
H = Fraction(1, 10)


def test_a_simulation_takes_the_steps_of_its_method():
    s = veridmd.simulate(F, [1, 0], 5, method="heun", step=0.1).fractions
    step = np.eye(2, dtype=int) + H * F + H * H / 2 * F @ F
    assert list(s[:, 0]) == [1, 0] and np.array_equal(s[:, 1:], step @ s[:, :-1])


def test_the_exact_flow_is_enclosed():
    s = veridmd.simulate([[0, 1], [-1, 0]], [0, 1], 3, method="exact", step=1)
    assert s.fractions is None and s.radii.max() < 1e-16
    assert np.allclose(s, [np.sin(range(4)), np.cos(range(4))], 0, 1e-15)


def test_a_prediction_continues_the_data():
    s = veridmd.simulate(F, [1, 0], 8).fractions
    p = veridmd.predict(s[:, :4], s[:, 3], 5)
    assert p.in_span and np.array_equal(p.fractions, s[:, 3:])
    assert not veridmd.predict([[1, 2], [0, 0]], from_=[1, 1], steps=1).in_span


def test_a_prediction_with_delays_and_one_with_inputs():
    assert list(veridmd.predict([1, 1, 2, 3, 5], [[3, 5]], 2, delay=2)[0]) == [3, 5, 8, 13]
    driven = veridmd.predict([[0, 1, 2, 6]], [1], 2, inputs=[[1, 0, 2]], future_inputs=[[5, 0]])
    assert list(driven[0]) == [1, 7, 14]


def test_their_text_is_the_report(command):
    assert f"{veridmd.predict([[1, 2, 3], [0, 0, 0]], [1, 1], 3)}\n" == command(
        "predict", "[1 2 3; 0 0 0]", "--from", "[1 1]", "--steps", 3)
    assert f"{veridmd.simulate([[-1]], [1], 1, method='rk4', step=0.1)}\n" == command(
        "simulate", "--system", "[-1]", "--x0", "[1]", "--steps", 1, "--method", "rk4",
        "--step", 0.1)


def test_snapshots_as_rows_are_noted_once():
    with pytest.warns(veridmd.Note, match="columns") as caught:
        assert veridmd.predict([[1], [2]], [1], 2, rows=True, format="csv").shape == (1, 3)
    assert len(caught) == 1


def test_bad_requests():
    with pytest.raises(TypeError, match="'steps'"):
        veridmd.predict([[1, 2]], [1])
    with pytest.raises(ValueError, match="steps=-1"):
        veridmd.simulate([[1]], [1], -1)
    with pytest.raises(ValueError, match="step"):
        veridmd.simulate([[1]], [1], 1, method="rk4")
