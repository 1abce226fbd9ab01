"""Gates a NumPy DMD on its correct digits. Run it with pytest, with veridmd on the PATH."""
import os
import subprocess
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

SNAPSHOTS = Path(__file__).with_name("two-modes.npy")


def dmd_eigenvalues(snapshots: NDArray[np.complex128], rank: int) -> NDArray[np.complex128]:
    """The code under test."""
    u, s, vh = np.linalg.svd(snapshots[:, :-1], full_matrices=False)
    reduced = u[:, :rank].conj().T @ snapshots[:, 1:] @ vh[:rank].conj().T / s[:rank]
    return np.linalg.eigvals(reduced).astype(np.complex128)


def audit(rank: int, digits: int, folder: Path) -> int:
    """The exit code of the audit. Its report shows in pytest's output if a test fails."""
    eigenvalues = folder / "eigenvalues.npy"
    np.save(eigenvalues, dmd_eigenvalues(np.load(SNAPSHOTS), rank))
    return subprocess.call([os.environ.get("VERIDMD", "veridmd"), "audit", str(SNAPSHOTS),
                            "--eigenvalues", str(eigenvalues), "--min-digits", str(digits)])


def test_both_modes_have_twelve_digits(tmp_path: Path) -> None:
    assert audit(rank=2, digits=12, folder=tmp_path) == 0


def test_the_gate_closes_on_modes_of_rounding_noise(tmp_path: Path) -> None:
    assert audit(rank=4, digits=12, folder=tmp_path) == 1
