"""Gates a NumPy DMD on its correct digits. Run it with pytest, once the package is installed."""
from pathlib import Path

import numpy as np
import pytest
from numpy.typing import NDArray

from veridmd.testing import assert_digits

SNAPSHOTS = np.load(Path(__file__).with_name("two-modes.npy"))


def dmd_eigenvalues(snapshots: NDArray[np.complex128], rank: int) -> NDArray[np.complex128]:
    """The code under test."""
    u, s, vh = np.linalg.svd(snapshots[:, :-1], full_matrices=False)
    reduced = u[:, :rank].conj().T @ snapshots[:, 1:] @ vh[:rank].conj().T / s[:rank]
    return np.linalg.eigvals(reduced).astype(np.complex128)


def test_both_modes_have_twelve_digits() -> None:
    assert_digits(SNAPSHOTS, dmd_eigenvalues(SNAPSHOTS, rank=2), 12)


def test_the_gate_closes_on_modes_of_rounding_noise() -> None:
    with pytest.raises(AssertionError, match="use rank=2"):
        assert_digits(SNAPSHOTS, dmd_eigenvalues(SNAPSHOTS, rank=4), 12)
