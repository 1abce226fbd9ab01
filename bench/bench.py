"""VERIDMD [CASE]...: times the command beside its peers, as Markdown.

Exits with 1 if an answer differs. Needs 4 GB in the temporary folder.
"""
import filecmp
import itertools
import os
import sys
import tempfile
from math import inf
from pathlib import Path

import answers
import data
import machine
import ranks
from measure import Run, measure

PEERS = Path(__file__).parent / "peers"
PACKAGE = Path(__file__).with_name("package.py")
REPEATS = int(os.environ.get("REPEATS", "5"))
VERIDMD = sys.argv[1]
ROUTES = {"svd": "NumPy, SVD route", "gram": "NumPy, Gram route"}
STEPS = 150
# The Gram route squares the condition number, so it is held to few digits.
DIGITS_OF_SVD, DIGITS_OF_GRAM = 8, 2


def ours(*arguments: object, name: str = "veridmd") -> Run:
    return Run(name, [VERIDMD, *map(str, arguments), "--quiet"])


def python(name: str, script: str, *arguments: object) -> Run:
    return Run(name,
               [sys.executable, str(PEERS / script), *map(str, arguments)])


def numpy(route: str, job: str, path: Path, rank: int, *rest: object) -> Run:
    saved = path.with_name(f"{route}.npy")
    run = python(ROUTES[route], "numpy_dmd.py", route, job, path, rank, saved, *rest)
    run.saved = saved
    return run


def saving(command: str, path: Path, *arguments: object) -> Run:
    saved = path.with_name("veridmd.npy")
    run = ours(command, path, *arguments, "-o", saved)
    run.saved = saved
    return run


def pari(name: str, function: str, path: Path) -> Run:
    return Run(name, ["gp", "-q", "-f", "-s", "1G", str(PEERS / "pari.gp")],
               stdin=f'show({function}(load("{path}")));\n')


def verdict(agreed: float, needed: float) -> str:
    if not agreed >= needed:
        return "DIFFERS"
    return "identical" if agreed == inf else f"{agreed:.1f} digits"


def compare(work: str, runs: list[Run], folder: Path,
            agreement: answers.Agreement = answers.identical, digits: int = DIGITS_OF_SVD) -> None:
    """The first run is ours."""
    measure(runs, folder, REPEATS)
    first = runs[0]
    for run in runs:
        needed = DIGITS_OF_GRAM if run.name == ROUTES["gram"] else digits
        answer = "" if run is first else verdict(agreement(first, run), needed)
        print(f"| {work if run is first else ''} | {run.name} "
              f"| {run.seconds:.3f} | {run.seconds / first.seconds:.2f} "
              f"| {run.megabytes:.0f} | {answer} |", flush=True)
        if answer == "DIFFERS":
            sys.exit(f"{run.name} and veridmd disagree on {work}")


def eigenvalues_at(rank: int, path: Path, name: str = "veridmd") -> Run:
    return ours("dmd", path, "--rank", rank, "--show", "eigenvalues",
                "--format", "json", name=name)


def compare_part(part: str, shape: str, path: Path, rank: int) -> None:
    runs = [saving("dmd", path, "--rank", rank, "--show", part),
            *(numpy(route, part, path, rank) for route in ROUTES)]
    agreement = {"modes": answers.modes, "amplitudes": answers.vector}[part]
    compare(f"`dmd --rank {rank} --show {part}`, {shape}", runs, path.parent, agreement)


def graded(folder: Path) -> Path:
    data.decaying(folder / "tall.npy", 100_000, 151)
    return folder / "tall.npy"


def noisy(folder: Path, rows: int, columns: int, is_complex: bool = False) -> Path:
    data.waves(folder / "waves.npy", rows, columns, is_complex)
    return folder / "waves.npy"


def tall(folder: Path) -> None:
    path = graded(folder)
    audit = ours("audit", path, "--rank", 21, "--format", "json",
                 name="veridmd audit")
    peers = [numpy(route, "eigenvalues", path, 21) for route in ROUTES]
    compare("`dmd --rank 21 --show eigenvalues`, 100,000 x 151",
            [eigenvalues_at(21, path), *peers, audit], folder, answers.eigenvalues)


def tall_modes(folder: Path) -> None:
    compare_part("modes", "100,000 x 151", graded(folder), 21)


def tall_amplitudes(folder: Path) -> None:
    compare_part("amplitudes", "100,000 x 151", graded(folder), 21)


def package(folder: Path) -> None:
    path, saved = graded(folder), folder / "package.npy"
    for part, agreement in ("eigenvalues", answers.vector), ("modes", answers.modes):
        command = [sys.executable, str(PACKAGE), part, str(path), "21", str(saved)]
        runs = [saving("dmd", path, "--rank", 21, "--show", part),
                Run("Python package, the call", command, saved=saved, prints_seconds=True),
                Run("Python package, the process", command, saved=saved)]
        compare(f"`dmd --rank 21 --show {part}`, 100,000 x 151", runs, folder, agreement)


def tall_predict(folder: Path) -> None:
    path, x0 = graded(folder), folder / "x0.npy"
    data.first_snapshot(x0, path)
    runs = [saving("predict", path, "--rank", 21, "--from", x0, "--steps", STEPS),
            *(numpy(route, "predict", path, 21, x0, STEPS) for route in ROUTES)]
    compare(f"`predict --rank 21 --steps {STEPS}`, 100,000 x 151", runs, folder, answers.trajectory)


def tall_untruncated(folder: Path) -> None:
    path = graded(folder)
    # Not --quiet, which would skip the work behind the note on noise.
    default = Run("veridmd", [VERIDMD, "dmd", str(path), "--format", "json"])
    compare("`dmd` with no `--rank`, 100,000 x 151", [default, numpy("svd", "whole", path, 150)],
            folder, answers.strong_eigenvalues)


def tall_models(folder: Path) -> None:
    path = graded(folder)
    for model in "", "--delay 10", "--center", "--tls 20":
        run = ours("dmd", path, "--rank", 20, "--show", "eigenvalues", *model.split())
        compare(f"`dmd --rank 20 --show eigenvalues {model}`, 100,000 x 151", [run], folder)


def compare_text(kind: str, path: Path, peers_file: Path, *options: str) -> None:
    """The peer only loads the file and takes the SVD, so it gives the largest singular values."""
    arguments = ["dmd", path, "--rank", 20, "--format", "json", *options]
    runs = [ours(*arguments), ours(*arguments, "--as-double", name="veridmd --as-double"),
            python("NumPy, `loadtxt` and SVD", "numpy_text.py", peers_file, 20,
                   "labelled" if options else "plain")]
    compare(f"`dmd --rank 20`, 20,000 x 151 CSV, {kind}", runs, path.parent,
            answers.singular_values)


def text(folder: Path) -> None:
    snapshots, path, odd = folder / "text.npy", folder / "text.csv", folder / "odd.csv"
    data.decaying(snapshots, 20_000, 151)
    for spelling in "%.6f", "%r", "%.17g", "%.18e":
        data.table(path, snapshots, spelling)
        compare_text(f"`{spelling}`", path, path)
    data.table(odd, snapshots, "%.18e")
    data.plant_odd_cells(odd, ["1/3", "0." + "142857" * 200, "1e-99999"])
    data.plant_odd_cells(path, [repr(1 / 3), repr(1 / 7), "0"])  # loadtxt reads no fraction
    compare_text("three odd cells", odd, path)
    data.labelled_table(path, snapshots)
    compare_text("header, labels, `--rows`, `--columns`", path, path,
                 "--rows", "--columns", "3:end")


def series(folder: Path) -> None:
    path = folder / "series.npy"
    data.series(path, 100_000)
    runs = [ours("dmd", path, "--delay", 200, "--rank", 20, "--show", "eigenvalues",
                 "--format", "json"),
            *(numpy(route, "eigenvalues", path, 20, 200) for route in ROUTES)]
    compare("`dmd --delay 200 --rank 20`, 100,000 samples", runs, folder, answers.eigenvalues)


def waves_1000(folder: Path) -> None:
    path = noisy(folder, 5000, 1000)
    compare("`dmd --rank 20 --show eigenvalues`, 5,000 x 1,000",
            [eigenvalues_at(20, path), numpy("svd", "whole", path, 20)], folder,
            answers.eigenvalues)
    compare_part("modes", "5,000 x 1,000", path, 20)


def waves_2000(folder: Path) -> None:
    compare_part("modes", "5,000 x 2,000", noisy(folder, 5000, 2000), 20)


def waves_audit(folder: Path) -> None:
    path = noisy(folder, 5000, 1000)
    compare("`audit --rank 20`, 5,000 x 1,000",
            [ours("audit", path, "--rank", 20, "--format", "json"),
             numpy("svd", "whole", path, 20)], folder, answers.eigenvalues)


def waves_complex(folder: Path) -> None:
    compare_part("modes", "5,000 x 500 complex", noisy(folder, 5000, 500, is_complex=True), 20)


def waves_wide(folder: Path) -> None:
    compare_part("modes", "500 x 2,000", noisy(folder, 500, 2000), 20)


def waves_rank_200(folder: Path) -> None:
    compare_part("modes", "5,000 x 1,000", noisy(folder, 5000, 1000), 200)


def nilpotent(folder: Path) -> None:
    path = folder / "identity.npy"
    data.identity(path, 21)
    compare("`audit`, 21 x 21 identity", [ours("audit", path, "--format", "json")], folder)


def million(folder: Path) -> None:
    for order in "CF":
        path = folder / "million.npy"
        data.decaying(path, 1_000_000, 151, order)
        os.sync()
        compare(f"The same, 1,000,000 rows, {order} order",
                [eigenvalues_at(21, path)], folder)
        path.unlink()


def two_ranks(work: str, arguments: list[object], folder: Path, saves: bool = False) -> None:
    """The ratio in the second row is the speed-up."""
    usages = {count: folder / f"usage-{count}" for count in (2, 1)}
    runs = []
    for count, usage in usages.items():
        saved = folder / f"modes-{count}.npy"
        output: list[object] = ["-o", saved] if saves else []
        runs.append(ranks.on_ranks(count, VERIDMD + "-mpi", arguments + output, usage))
        runs[-1].saved = saved
    compare(work, runs, folder)
    if saves and not filecmp.cmp(runs[0].saved, runs[1].saved, shallow=False):
        sys.exit(f"one and two ranks save different bytes in {work}")
    both, alone = (ranks.processor_seconds(usage) for usage in usages.values())
    print(f"| | processor time of each of 2 ranks | {both:.3f} | 1.00 | | |")
    print(f"| | processor time of 1 rank | {alone:.3f} | {alone / both:.2f} | | |", flush=True)


def mpi(folder: Path) -> None:
    if not Path(VERIDMD + "-mpi").exists():
        print("| `veridmd-mpi` | was not built | | | | |")
        return
    path = folder / "million.npy"
    data.decaying(path, 1_000_000, 151)
    os.sync()
    dmd: list[object] = ["dmd", path, "--rank", 21, "--show"]
    two_ranks("`veridmd-mpi`, eigenvalues of 1,000,000 x 151", dmd + ["eigenvalues"], folder)
    two_ranks("The same, modes", dmd + ["modes"], folder, saves=True)
    print_traffic("1,000,000 x 151", dmd, folder)


def print_traffic(shape: str, dmd: list[object], folder: Path) -> None:
    parts: list[list[object]] = [["eigenvalues"], ["modes", "-o", folder / "modes.npy"]]
    for part, count in itertools.product(parts, (2, 5)):
        calls, size = ranks.traffic(count, VERIDMD + "-mpi", dmd + part, folder)
        print(f"| Traffic for the {part[0]} of {shape} | {count} ranks | | | "
              f"| {calls} reductions, {size:,} bytes |", flush=True)


def mpi_model(folder: Path) -> None:
    """Two lengths tell the cost of a row from that of the work which every rank repeats."""
    if not Path(VERIDMD + "-mpi").exists():
        return
    path, saved = folder / "long.npy", folder / "modes.npy"
    dmd: list[object] = ["dmd", path, "--rank", 20, "--show"]
    for rows in 20_000, 100_000:
        data.waves(path, rows, 1000, is_complex=False)
        for part in "eigenvalues", "modes":
            run = ranks.on_ranks(1, VERIDMD + "-mpi", dmd + [part, "-o", saved], folder / "usage")
            compare(f"`veridmd-mpi`, {part} of {rows:,} x 1,000", [run], folder)
    print_traffic("100,000 x 1,000", dmd, folder)


def small(folder: Path) -> None:
    path = folder / "small.npy"
    data.decaying(path, 1000, 31)
    compare("`dmd --rank 10`, 1,000 x 31",
            [ours("dmd", path, "--rank", 10, "--format", "json"),
             python("mpmath, SVD route", "mpmath_dmd.py", "svd", path, 10),
             python("mpmath, Gram route", "mpmath_dmd.py", "gram", path, 10)],
            folder, answers.eigenvalues, digits=19)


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


CASES = (tall, tall_modes, tall_amplitudes, tall_predict, tall_untruncated, tall_models, text,
         series, waves_1000, waves_2000, waves_audit, waves_complex, waves_wide, waves_rank_200,
         nilpotent, million, mpi, mpi_model, small, pinv, small_pinv, rk4, growth, package)


def main() -> None:
    cases = {case.__name__: case for case in CASES}
    chosen = sys.argv[2:] or list(cases)
    for name in chosen:
        if name not in cases:
            sys.exit(f"there is no case {name}; choose from {', '.join(cases)}")
    machine.choose_best_kernel()
    print(f"{machine.describe()}; medians of {REPEATS}\n")
    print("| Work | Program | Seconds | Ratio | Peak MB | Answer |")
    print("|---|---|--:|--:|--:|---|")
    for name in chosen:
        with tempfile.TemporaryDirectory() as folder:
            cases[name](Path(folder))


main()
