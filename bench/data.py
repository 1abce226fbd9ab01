"""Seeded inputs for the benchmark."""
import random
import subprocess
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

BLOCK_ROWS = 50_000


def decaying(path: Path, rows: int, columns: int, order: str = "C") -> None:
    """Random modes times damped waves, each pair 0.3 times the one before.

    The singular values fall to the rounding level within 70 indices.
    """
    generator = np.random.default_rng(1)
    pairs = np.arange(35)[:, None]
    time = np.arange(columns)
    waves = (0.3 ** pairs * 0.998 ** time
             * np.exp(1j * (0.05 + 0.085 * pairs) * time))
    dynamics = np.vstack([waves.real, waves.imag])
    file = np.lib.format.open_memmap(path, "w+", np.float64, (rows, columns),
                                     fortran_order=order == "F")
    for first in range(0, rows, BLOCK_ROWS):
        count = min(BLOCK_ROWS, rows - first)
        modes = generator.standard_normal((count, len(dynamics)))
        file[first:first + count] = modes @ dynamics
    file.flush()


def waves(path: Path, rows: int, columns: int, is_complex: bool) -> None:
    """Random modes times 40 damped waves, each 0.8 times the one before, plus noise of 1e-3.

    A real wave takes two directions, and a complex one takes one.
    """
    generator = np.random.default_rng(2)
    count = 40
    index = np.arange(count)[:, None]
    time = np.arange(columns)
    dynamics = (0.8 ** index * 0.999 ** time
                * np.exp(1j * (0.05 + 3 * index / count) * time))

    def normal(*shape: int) -> NDArray[np.complex128]:
        return generator.standard_normal(shape) + 1j * generator.standard_normal(shape)

    snapshots = normal(rows, count) @ dynamics + 1e-3 * normal(rows, columns)
    np.save(path, snapshots if is_complex else snapshots.real)


def series(path: Path, samples: int) -> None:
    """One row: ten waves, each 0.8 times the one before, plus noise of 1e-3."""
    index = np.arange(10)[:, None]
    signal = (0.8 ** index * np.cos((0.2 + 0.27 * index) * np.arange(samples) + index)).sum(axis=0)
    np.save(path, [signal + 1e-3 * np.random.default_rng(3).standard_normal(samples)])


def table(path: Path, snapshots: Path, spelling: str) -> None:
    """A CSV file with each entry in this format."""
    rows = np.load(snapshots).tolist()
    path.write_text("".join(",".join(spelling % x for x in row) + "\n" for row in rows))


def labelled_table(path: Path, snapshots: Path) -> None:
    """One snapshot a row, under a header, with a label and a time in front."""
    rows = np.load(snapshots).T.tolist()
    lines = ["run,t," + ",".join(f"x{j}" for j in range(len(rows[0])))]
    lines += [f"r{k},{k / 10}," + ",".join(map(repr, row)) for k, row in enumerate(rows)]
    path.write_text("\n".join(lines) + "\n")


def plant_odd_cells(path: Path, cells: list[str]) -> None:
    """Each replaces a cell in the middle of a row."""
    lines = path.read_text().splitlines()
    for k, cell in enumerate(cells):
        row = lines[1000 * (k + 1)].split(",")
        row[len(row) // 2] = cell
        lines[1000 * (k + 1)] = ",".join(row)
    path.write_text("\n".join(lines) + "\n")


def first_snapshot(path: Path, snapshots: Path) -> None:
    np.save(path, np.load(snapshots, mmap_mode="r")[:, 0])


def identity(path: Path, order: int) -> None:
    np.save(path, np.eye(order))


def integers(rows: int, columns: int, bound: int) -> list[list[int]]:
    generator = random.Random(rows * 1000 + columns)
    return [[generator.randint(-bound, bound) for _ in range(columns)]
            for _ in range(rows)]


def low_rank(path: Path, rows: int, columns: int, rank: int) -> None:
    product = (np.array(integers(rows, rank, 99))
               @ np.array(integers(rank, columns, 99)))
    np.savetxt(path, product, fmt="%d", delimiter=",")


def rk4_snapshots(path: Path, veridmd: str, states: int, steps: int) -> None:
    subprocess.run([veridmd, "simulate", "--method", "rk4", "--step", "1/10",
                    "--system", str(integers(states, states, 9)),
                    "--x0", str(integers(1, states, 9)),
                    "--steps", str(steps), "-o", path],
                   check=True, stdout=subprocess.DEVNULL)
