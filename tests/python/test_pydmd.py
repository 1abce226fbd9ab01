"""The data is noise, so that any setting that is misread leaves no correct digit."""
import numpy as np
import pytest
from stand_ins import DMD, DMDc, HankelDMD

import veridmd
from veridmd.testing import assert_digits

RANDOM = np.random.default_rng(2)
X, Y, U, B = (RANDOM.normal(size=shape) for shape in ((7, 12), (7, 12), (2, 11), (7, 2)))


@pytest.mark.parametrize("model", [
    DMD(3).fit(X), DMD(3, exact=True).fit(X + 1j * Y), DMD(3).fit(X, Y), DMD(7).fit(X),
    DMD(3, tlsq_rank=4).fit(X), DMD(3, exact=True, opt=True).fit(X), HankelDMD(4, d=3).fit(X),
    HankelDMD(4, d=2, tlsq_rank=5, exact=True, opt=True).fit(X), DMDc(3).fit(X, U),
    DMDc(3, svd_rank_omega=5).fit(X, U), DMDc(3, svd_rank_omega=50).fit(X, U),
    DMDc(3, tlsq_rank=4).fit(X, U), DMDc(3).fit(X, U, B)])
def test_all_of_a_model_is_audited(model):
    a = assert_digits(model, 10)
    assert a.rank == model.rank and min(a.mode_digits, a.amplitude_digits) >= 10


@pytest.mark.parametrize("part", ["eigs", "modes", "amplitudes"])
def test_a_fault_in_any_part_is_found(part):
    model = DMD(3).fit(X)
    getattr(model, part)[0] *= 1 + 1e-5
    assert 4 < veridmd.audit(model).digits < 7


@pytest.mark.parametrize("kind", [np.int64, np.float32])
def test_the_digits_may_be_a_number_of_numpy(kind):
    assert assert_digits(DMD(3).fit(X), kind(10))
    with pytest.raises(AssertionError, match="min_digits=18"):
        assert_digits(DMD(3).fit(X), kind(18))


def test_parts_can_be_left_out():
    model = DMD(3, opt=True).fit(X)
    assert veridmd.audit(model, amplitudes=False).amplitude_digits is None
    assert veridmd.audit(model, modes=False).mode_digits is None


def with_a_mode_off():
    model = DMD(3).fit(X)
    model.modes_activation_bitmask[1] = False
    return model


@pytest.mark.parametrize("model, named", [
    (type("FbDMD", (DMD,), {})(3).fit(X), "FbDMD"), (DMD(3), "not fitted"),
    (type("PrePostProcessingDMD", (DMD,), {})(3).fit(X), "preprocessing"),
    (DMD(3, forward_backward=True).fit(X), "forward_backward=True"),
    (HankelDMD(3, d=2, tikhonov_regularization=0.1).fit(X), "tikhonov_regularization=0.1"),
    (DMD(3, opt=2).fit(X), "opt=2"), (DMD(3, opt=True).fit(X), "opt=True and exact=False"),
    (DMDc(3, opt=True).fit(X, U), "opt=True"), (DMDc(3, lag=2).fit(X, U), "lag=2"),
    (DMDc(3, svd_rank_omega=0.9).fit(X, U), "svd_rank_omega=0.9"),
    (DMDc(3, tlsq_rank=4).fit(X, U, B), "tlsq_rank=4 and a known B"),
    (with_a_mode_off(), "modes_activation_bitmask")])
def test_what_is_not_modelled_is_refused_by_name(model, named):
    with pytest.raises(ValueError, match=named):
        veridmd.audit(model)


def test_more_modes_than_the_data_has():
    exact = RANDOM.integers(-9, 9, (7, 2)) @ RANDOM.integers(-9, 9, (2, 12))
    with pytest.raises(veridmd.Undefined, match="keeps 3 modes.*exact rank 2.*svd_rank"):
        veridmd.audit(DMD(3).fit(exact))


def test_modes_that_cannot_be_judged_can_be_left_out():
    """Cut at rank 2, the reduced matrix of size 3 has the eigenvalue 0."""
    model = DMDc(3, svd_rank_omega=2).fit(X, U)
    with pytest.raises(veridmd.Undecided, match="modes=False"):
        veridmd.audit(model)
    assert_digits(model, 10, modes=False)


def test_the_settings_are_those_of_the_model_alone():
    with pytest.raises(TypeError, match="no option 'rank'"):
        veridmd.audit(DMD(3).fit(X), rank=2)
