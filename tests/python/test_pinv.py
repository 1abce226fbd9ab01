from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import veridmd


def test_the_conditions_of_penrose_hold_exactly(random):
    for rank in range(4):
        x = (random.integers(-9, 9, (5, rank)) @ random.integers(-9, 9, (rank, 4))).astype(object)
        p = veridmd.pinv(x)
        assert p.rank == rank and not p.radii.any()
        assert all(isinstance(entry, Fraction) for entry in p.flat)
        assert np.array_equal(x @ p @ x, x) and np.array_equal(p @ x @ p, p)
        assert np.array_equal((x @ p).T, x @ p) and np.array_equal((p @ x).T, p @ x)


def test_a_truncated_one_is_enclosed():
    p = veridmd.pinv(np.diag([3, 7, 1]), rank=2)
    assert p.rank == 2
    for k, exact in enumerate([Fraction(1, 3), Fraction(1, 7), 0]):
        assert abs(Fraction(p[k, k]) - exact) <= p.radii[k, k] < 1e-16


def test_a_complex_one_has_its_fractions_beside_it():
    p = veridmd.pinv([[3j]])
    assert p[0, 0] == -1j / 3 and p.fractions[0, 0].imag == Fraction(-1, 3)


@pytest.mark.parametrize("form", ["text", "json", "csv", "latex"])
def test_its_text_is_the_report(command, form):
    printed = command("pinv", "[1 2; 1 2]", "--format", form)
    assert veridmd.pinv([[1, 2], [1, 2]]).report(form) == printed
    assert f"{veridmd.pinv([[1, 2], [1, 2]], format=form)}\n" == printed


def test_rounding_that_dominates_is_noted_with_a_keyword(random):
    x = random.normal(size=(12, 3))
    with pytest.warns(veridmd.Note, match="rank=3"):
        veridmd.pinv(np.column_stack([x, x[:, 0] + x[:, 1]]))


def test_a_certificate_and_a_plot_are_written(command):
    veridmd.pinv([[1, 2], [1, 2]], certificate="p.claim", plot="p.svg")
    assert " 0 not as stated, 0 undecided" in command("check", "p.claim")
    assert Path("p.svg").read_text().rstrip().endswith("</svg>")


def test_no_output_replaces_an_input():
    Path("x.csv").write_text("1,2\n")
    with pytest.raises(ValueError, match="x.csv"):
        veridmd.pinv("x.csv", certificate="x.csv")
    assert Path("x.csv").read_text() == "1,2\n"
