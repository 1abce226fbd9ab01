import json
import math
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

import veridmd
from veridmd.testing import assert_digits

MODES = np.array([[1, 1], [1, -1], [0, 2]])
SNAPSHOTS = MODES @ np.array([[Fraction(9, 10) ** k for k in range(6)],
                              [3 * Fraction(1, 2) ** k for k in range(6)]])


def test_digits_are_those_of_the_error_that_was_planted():
    a = veridmd.audit(SNAPSHOTS, eigenvalues=[0.5 * (1 + 2e-6), 0.9 * (1 + 2e-11)])
    assert list(a.eigenvalues) == [0.9, 0.5] and a.rank == 2
    assert list(a.eigenvalue_digits) == [10.6, 5.6] and a.digits == 5.6
    assert a.mode_digits is None
    assert [each.name for each in a.algorithms] == ["svd", "snapshots", "yours"]


def test_modes_amplitudes_and_a_matrix():
    a = veridmd.audit(SNAPSHOTS, eigenvalues=[0.9, 0.5], modes=MODES, amplitudes=[1, 3.003],
                      matrix=MODES * [0.9, 0.5] @ np.linalg.pinv(MODES))
    assert a.mode_digits > 15 and a.matrix_digits > 14
    assert a.digits == a.amplitude_digits == pytest.approx(3, abs=0.11)


def test_without_a_result_it_judges_the_svd_route(two_modes):
    a = veridmd.audit(two_modes, rank=4, bits=[24, 200])
    assert a.digits < 2 and a.advised_rank == 2 and "use rank=2" in a.advice
    assert [(each.bits, each.digits > 20) for each in a.algorithms[2:]] == [(24, False),
                                                                            (200, True)]


def test_an_explanation_is_spelled_as_keywords():
    a = veridmd.audit(SNAPSHOTS, eigenvalues=[10 * math.log(0.9), 10 * math.log(0.5)])
    assert (a.cause, a.explanation) == ("options", "step=0.1")


def test_its_text_is_the_report(two_modes, command):
    np.save("s.npy", two_modes)
    a = veridmd.audit("s.npy", rank=2)
    printed = json.loads(command("audit", "s.npy", "--rank", 2, "--format", "json"))
    assert json.loads(a.report("json"))["eigenvalues"] == printed["eigenvalues"]
    assert str(a).splitlines()[:7] == command("audit", "s.npy", "--rank", 2).splitlines()[:7]


def test_a_notebook_gets_the_report_and_the_plot(two_modes):
    a = veridmd.audit(two_modes, rank=2)
    page = ElementTree.fromstring(f"<div>{a._repr_html_()}</div>")
    assert page[0].text == str(a) and page[1].tag.endswith("svg")
    assert ElementTree.fromstring(a._repr_svg_()).tag.endswith("svg")


def test_it_is_true_or_false_only_with_a_gate(two_modes):
    assert veridmd.audit(two_modes, rank=2, min_digits=12)
    assert not veridmd.audit(two_modes, rank=4, min_digits=12)
    with pytest.raises(ValueError, match="only with min_digits"):
        bool(veridmd.audit(two_modes, rank=2))


@pytest.mark.parametrize("least", [math.nan, True, "12", -1])
def test_a_gate_that_is_no_number_of_digits(least):
    with pytest.raises(ValueError, match="min_digits"):
        veridmd.audit(SNAPSHOTS, min_digits=least)


def test_assert_digits():
    assert assert_digits(SNAPSHOTS, [0.9, 0.5], 15).digits >= 15
    assert assert_digits(SNAPSHOTS, [Fraction(9, 10), 0.5], 40).digits >= 40
    with pytest.raises(AssertionError, match=r"(?s)min_digits=12 is missed.*step=0.1.*certified"):
        assert_digits(SNAPSHOTS, 10 * np.log([0.9, 0.5]), 12)
    with pytest.raises(AssertionError, match="min_digits=12"):
        assert_digits(SNAPSHOTS, [0.9, 0.5], 12, modes=MODES + 1e-6)


def test_assert_digits_never_passes_with_nothing_to_judge():
    with pytest.raises(TypeError, match="your eigenvalues"):
        assert_digits(SNAPSHOTS, None, 12)
    with pytest.raises(TypeError, match="number of digits"):
        assert_digits(SNAPSHOTS, [0.9, 0.5])
    with pytest.raises(ValueError, match="exact rank 0"):
        assert_digits([[0, 0, 0]], [0], 3)
    with pytest.raises(TypeError, match="your eigenvalues"):
        assert_digits(SNAPSHOTS, None, 12, modes=False)
    with pytest.raises(ValueError, match="more than 0 digits"):
        assert_digits(SNAPSHOTS, [7, 8], 0)


def test_modes_beside_the_wrong_eigenvalues_are_noted():
    with pytest.warns(veridmd.Note, match="not in the order of your eigenvalues"):
        assert_digits(SNAPSHOTS, [0.9, 0.5], 12, modes=MODES[:, ::-1])


def test_false_leaves_a_part_out_as_it_does_for_a_model():
    a = assert_digits(SNAPSHOTS, [0.9, 0.5], 12, modes=MODES, amplitudes=False)
    assert a.mode_digits >= 12 and a.amplitude_digits is None
