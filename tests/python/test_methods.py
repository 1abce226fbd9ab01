"""rk and identify."""
import json
import math
from fractions import Fraction

import numpy as np
import pytest

import veridmd

F = np.array([[0, 1], [-2, Fraction(-1, 3)]])


def test_the_classical_method(command):
    m = veridmd.rk("rk4")
    assert (m.stages, m.order, m.explicit, m.a_stable, m.identifiable) == (4, 4, True, False, False)
    assert list(m.numerator.fractions) == [Fraction(1, math.factorial(k)) for k in range(5)]
    assert m.imaginary_interval == math.sqrt(8) and m.imaginary_interval.radii < 1e-15
    assert np.polyval(m.numerator[::-1], -m.real_interval) == pytest.approx(1)
    assert f"{m}\n" == command("rk", "rk4") and "</svg>" in m.plot()


def test_a_tableau_of_formulas_and_one_of_decimals():
    gauss = veridmd.rk([["1/4", "1/4 - sqrt(3)/6"], ["1/4 + sqrt(3)/6", 0.25],
                        [0.5, Fraction(1, 2)]])
    assert (gauss.order, gauss.a_stable, gauss.real_interval) == (4, True, math.inf)
    ralston = veridmd.rk(np.array([[0, 0], [2 / 3, 0], [0.25, 0.75]]))
    assert (ralston.order, ralston.order_within_rounding) == (1, 2)


def test_a_tableau_keeps_its_fractions_or_the_decimals_of_its_type():
    kutta = veridmd.load("[0 0 0; 1/2 0 0; -1 2 0; 1/6 2/3 1/6]")
    assert veridmd.rk(kutta).order == 3
    assert veridmd.rk(kutta.astype(np.float32)).order_within_rounding == 3


def test_a_step_matrix():
    m = veridmd.rk("euler", system=F, step=0.1)
    assert np.array_equal(m.step_matrix.fractions, np.eye(2, dtype=int) + F / Fraction(10))
    assert list(m.polynomial.fractions) == [1, Fraction(1, 10)]


def test_the_catalogue(command):
    catalogue = veridmd.rk()
    assert {"euler", "dopri5"} < set(catalogue.names)
    assert json.loads(catalogue.report("json")) == json.loads(command("rk", "--format", "json"))


@pytest.mark.parametrize("method, verdict, count", [("trapezoidal", "unique", 1),
                                                    ("heun", "ambiguous", 2)])
def test_the_system_is_found_again(method, verdict, count):
    found = veridmd.identify(veridmd.simulate(F, [1, 0], 4, method=method, step=0.1), method, 0.1)
    assert (found.verdict, found.count, len(found.candidates)) == (verdict, str(count), count)
    assert np.array_equal(found.system.fractions, F) and found.matrix is found.system


def test_rounded_data_with_a_rank():
    snapshots = np.outer([1, 0.1], 0.9 ** np.arange(4))
    with pytest.warns(veridmd.Note, match="rank=1"):
        veridmd.identify(snapshots, "euler", 0.1)
    found = veridmd.identify(snapshots, "euler", 0.1, rank=1)
    assert found.rates == pytest.approx([-1])
    assert np.allclose(found.matrix, found.basis @ found.system @ found.basis.T)


def test_no_system(command):
    with pytest.warns(veridmd.Note, match="no certificate"):
        found = veridmd.identify([[1, -1]], "exact", 1, certificate="f.claim")
    assert (found.verdict, found.system, found.candidates) == ("none", None, [])
    assert f"{found}\n" == command("identify", "[1 -1]", "--method", "exact", "--step", 1)
