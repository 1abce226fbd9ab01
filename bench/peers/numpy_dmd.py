"""ROUTE JOB FILE RANK OUTPUT [DELAYS | X0 STEPS]: DMD in double, by the route svd or gram.

The job `eigenvalues` computes only those, of the Hankel matrix if DELAYS is given. The others
compute eigenvalues, modes and amplitudes: `whole` prints the eigenvalues by falling amplitude, and
`amplitudes`, `modes` and `predict` save their result to OUTPUT.
"""
import sys

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.complex128]


def by_svd(x: Array, z: Array, rank: int) -> tuple[Array, Array]:
    """U and L = Z V / Sigma, for which A = L U*."""
    u, sigma, v_star = np.linalg.svd(x, full_matrices=False)
    return u[:, :rank], z @ (v_star[:rank].conj().T / sigma[:rank])


def by_gram(x: Array, z: Array, rank: int) -> tuple[Array, Array]:
    is_tall = x.shape[0] >= x.shape[1]
    squares, vectors = np.linalg.eigh(x.conj().T @ x if is_tall else x @ x.conj().T)
    sigma, near = np.sqrt(squares[-rank:]), vectors[:, -rank:]
    if is_tall:
        return x @ (near / sigma), z @ (near / sigma)
    return near, z @ (x.conj().T @ (near / sigma ** 2))


def trajectory(u: Array, lifted: Array, reduced: Array, x0: Array, steps: int) -> Array:
    coordinates = [u.conj().T @ x0]
    while len(coordinates) < steps:
        coordinates.append(reduced @ coordinates[-1])
    states = np.empty((len(x0), steps + 1), lifted.dtype)
    states[:, 0] = x0
    np.matmul(lifted, np.column_stack(coordinates), out=states[:, 1:])
    return states


def hankel(snapshots: Array, delays: int) -> Array:
    columns = snapshots.shape[1] - delays + 1
    return np.vstack([snapshots[:, first:first + columns] for first in range(delays)])


def print_values(values: Array | NDArray[np.float64]) -> None:
    for value in values:
        print(value.real, value.imag)


def main(route: str, job: str, path: str, rank: str, *rest: str) -> None:
    snapshots = np.load(path)
    if job == "eigenvalues" and len(rest) > 1:
        snapshots = hankel(snapshots, int(rest[1]))
    factors = {"svd": by_svd, "gram": by_gram}[route]
    u, lifted = factors(snapshots[:, :-1], snapshots[:, 1:], int(rank))
    reduced = u.conj().T @ lifted
    if job == "eigenvalues":
        print_values(np.linalg.eigvals(reduced))
        return
    values, w = np.linalg.eig(reduced)
    modes = lifted @ (w / values)
    leading = modes[abs(modes).argmax(axis=0), range(len(values))]
    modes /= leading
    amplitudes = leading * np.linalg.solve(w, u.conj().T @ snapshots[:, 0])
    if job == "whole":
        print_values(values[np.argsort(-abs(amplitudes))])
    elif job == "predict":
        np.save(rest[0], trajectory(u, lifted, reduced, np.load(rest[1]), int(rest[2])))
    else:
        np.save(rest[0], {"modes": modes, "amplitudes": amplitudes}[job])


main(*sys.argv[1:])
