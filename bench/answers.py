"""Comparing the answers of two runs. Each measure gives the digits to which they agree."""
import filecmp
import json
from collections.abc import Callable
from fractions import Fraction
from math import hypot, inf, log10

import numpy as np
from numpy.typing import NDArray

from measure import Run

Point = tuple[Fraction, Fraction]
Agreement = Callable[[Run, Run], float]

# Eigenvalues that stand well above the rounding of the graded data.
STRONG_WAVES = 10
KEPT_VALUES = 20


def digits(error: float) -> float:
    return -log10(max(error, 1e-99))


def middle(part: str | dict[str, str]) -> Fraction:
    return Fraction(part if isinstance(part, str) else part["mid"])


def printed_values(run: Run) -> list[Point]:
    text = run.output.read_text()
    if not text.startswith("{"):
        return [(Fraction(re), Fraction(im))
                for re, im in map(str.split, text.splitlines())]
    return [(middle(value["re"]), middle(value["im"]))
            for value in json.loads(text)["eigenvalues"]]


def found_among(values: list[Point], others: list[Point]) -> float:
    return digits(max(min(hypot(re - x, im - y) for x, y in others) / hypot(re, im)
                      for re, im in values))


def eigenvalues(ours: Run, theirs: Run) -> float:
    return found_among(printed_values(ours), printed_values(theirs))


def strong_eigenvalues(ours: Run, theirs: Run) -> float:
    """Without truncation, double cannot find the eigenvalues that fit rounding errors."""
    return found_among(printed_values(theirs)[:STRONG_WAVES], printed_values(ours))


def printed_singular_values(run: Run) -> list[Fraction]:
    text = run.output.read_text()
    values = json.loads(text)["singular_values"] if text.startswith("{") else text.split()
    return list(map(middle, values))


def singular_values(ours: Run, theirs: Run) -> float:
    """Those that the truncation keeps."""
    pairs = zip(printed_singular_values(ours)[:KEPT_VALUES], printed_singular_values(theirs))
    return digits(max(float(abs(other / mine - 1)) for mine, other in pairs))


def saved(run: Run) -> NDArray[np.complex128]:
    array: NDArray[np.complex128] = np.load(run.saved)
    return array


def vector(ours: Run, theirs: Run) -> float:
    distances = abs(saved(ours).reshape(-1, 1) - saved(theirs))
    return digits((distances.min(axis=1) / abs(saved(ours).ravel())).max())


def modes(ours: Run, theirs: Run) -> float:
    """Each mode has largest entry 1, and is compared with the one most nearly parallel."""
    mine, others = saved(ours), saved(theirs)
    partners = (abs(mine.conj().T @ others) / np.linalg.norm(others, axis=0)).argmax(axis=1)
    return digits(abs(mine - others[:, partners]).max())


def trajectory(ours: Run, theirs: Run) -> float:
    mine = saved(ours)
    return digits((abs(mine - saved(theirs)).max(axis=0) / abs(mine).max(axis=0)).max())


def identical(ours: Run, theirs: Run) -> float:
    filecmp.clear_cache()
    return inf if filecmp.cmp(ours.output, theirs.output, shallow=False) else -inf
