"""VERIDMD [CASE]...: times the command beside its peers, as Markdown.

Exits with 1 if an answer differs. Needs 1.4 GB in the temporary folder.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import data
from measure import Run, agreeing_digits, measure, print_the_same

PEERS = Path(__file__).parent / "peers"
REPEATS = int(os.environ.get("REPEATS", "5"))
VERIDMD = sys.argv[1]


def ours(*arguments: object, name: str = "veridmd") -> Run:
    return Run(name, [VERIDMD, *map(str, arguments), "--quiet"])


def python(name: str, script: str, *arguments: object) -> Run:
    return Run(name,
               [sys.executable, str(PEERS / script), *map(str, arguments)])


def pari(name: str, function: str, path: Path) -> Run:
    return Run(name, ["gp", "-q", "-f", "-s", "1G", str(PEERS / "pari.gp")],
               stdin=f'show({function}(load("{path}")));\n')


def compare(work: str, runs: list[Run], folder: Path, digits: int = 0) -> None:
    """The first run is ours. Without digits, outputs must be identical."""
    measure(runs, folder, REPEATS)
    first = runs[0]
    for run in runs:
        if run is first:
            answer = ""
        elif digits:
            agreed = agreeing_digits(first, run)
            answer = f"{agreed:.1f} digits" if agreed >= digits else "DIFFERS"
        else:
            answer = "identical" if print_the_same(first, run) else "DIFFERS"
        print(f"| {work if run is first else ''} | {run.name} "
              f"| {run.seconds:.3f} | {run.seconds / first.seconds:.2f} "
              f"| {run.megabytes:.0f} | {answer} |", flush=True)
        if answer == "DIFFERS":
            sys.exit(f"{run.name} and veridmd disagree on {work}")


def eigenvalues_at(rank: int, path: Path, name: str = "veridmd") -> Run:
    return ours("dmd", path, "--rank", rank, "--show", "eigenvalues",
                "--format", "json", name=name)


def tall(folder: Path) -> None:
    path = folder / "tall.npy"
    data.decaying(path, 100_000, 151)
    numpy = python("NumPy, SVD route", "numpy_dmd.py", path, 21)
    audit = ours("audit", path, "--rank", 21, "--format", "json",
                 name="veridmd audit")
    compare("`dmd --rank 21`, 100,000 x 151",
            [eigenvalues_at(21, path), numpy, audit], folder, digits=8)


def million(folder: Path) -> None:
    for order in "CF":
        path = folder / "million.npy"
        data.decaying(path, 1_000_000, 151, order)
        os.sync()
        compare(f"The same, 1,000,000 rows, {order} order",
                [eigenvalues_at(21, path)], folder)
        path.unlink()


def small(folder: Path) -> None:
    path = folder / "small.npy"
    data.decaying(path, 1000, 31)
    compare("`dmd --rank 10`, 1,000 x 31",
            [ours("dmd", path, "--rank", 10, "--format", "json"),
             python("mpmath, SVD route", "mpmath_dmd.py", "svd", path, 10),
             python("mpmath, Gram route", "mpmath_dmd.py", "gram", path, 10)],
            folder, digits=19)


def pinv(folder: Path) -> None:
    path = folder / "pinv.csv"
    data.low_rank(path, 200, 150, 100)
    compare("`pinv`, 200 x 150 of rank 100",
            [ours("pinv", path, "--format", "csv"),
             pari("PARI/GP, pivots", "pinv", path)], folder)


def small_pinv(folder: Path) -> None:
    path = folder / "small-pinv.csv"
    data.low_rank(path, 20, 15, 10)
    compare("`pinv`, 20 x 15 of rank 10",
            [ours("pinv", path, "--format", "csv"),
             python("SymPy, `Matrix.pinv`", "sympy_pinv.py", "builtin", path),
             python("SymPy, pivots", "sympy_pinv.py", "pivots", path)], folder)


def rk4(folder: Path) -> None:
    path = folder / "rk4.csv"
    data.rk4_snapshots(path, VERIDMD, 40, 60)
    compare("`dmd --show matrix`, 40 x 61 exact",
            [ours("dmd", path, "--show", "matrix", "--format", "csv"),
             pari("PARI/GP, normal equations", "dmd_by_normal_equations",
                  path),
             pari("PARI/GP, pivots", "dmd_by_pivots", path)], folder)


def growth(folder: Path) -> None:
    path = folder / "growth.npy"
    for rows, columns, digits in ((10_000, 151, 20), (100_000, 76, 20), (100_000, 301, 20),
                                  (100_000, 151, 50), (100_000, 151, 200)):
        data.decaying(path, rows, columns)
        run = ours("dmd", path, "--rank", 21, "--show", "eigenvalues", "--digits", digits)
        compare(f"`dmd --rank 21`, {rows:,} x {columns}, {digits} digits", [run], folder)


def describe_machine() -> str:
    model = re.search(r"model name\s*: (.*)",
                      Path("/proc/cpuinfo").read_text())
    kernel = subprocess.run([sys.executable, "-c", "import numpy"], text=True,
                            env={**os.environ, "OPENBLAS_VERBOSE": "2"},
                            capture_output=True).stderr.strip()
    return (f"{model[1] if model else 'Unknown processor'}, {os.cpu_count()} "
            f"cores; OpenBLAS {kernel or 'not found'}; medians of {REPEATS}")


def main() -> None:
    print(describe_machine() + "\n")
    print("| Work | Program | Seconds | Ratio | Peak MB | Answer |")
    print("|---|---|--:|--:|--:|---|")
    for case in tall, million, small, pinv, small_pinv, rk4, growth:
        if len(sys.argv) == 2 or case.__name__ in sys.argv[2:]:
            with tempfile.TemporaryDirectory() as folder:
                case(Path(folder))


main()
