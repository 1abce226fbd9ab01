"""Timing whole processes, and comparing what they print."""
import filecmp
import json
import statistics
import subprocess
import time
from dataclasses import dataclass, field
from fractions import Fraction
from math import hypot, log10
from pathlib import Path

Point = tuple[Fraction, Fraction]


@dataclass
class Run:
    name: str
    command: list[str]
    stdin: str = ""
    output: Path = Path()
    times: list[float] = field(default_factory=list)
    megabytes: float = 0

    @property
    def seconds(self) -> float:
        return statistics.median(self.times)


def run_once(run: Run) -> float:
    # A child's peak memory starts at its parent's, so a small parent reads it.
    peak = run.output.with_suffix(".peak")
    run.output.unlink(missing_ok=True)
    with run.output.open("w") as output:
        start = time.perf_counter()
        subprocess.run(["/usr/bin/time", "-f", "%M", "-o", str(peak)]
                       + run.command, input=run.stdin, text=True,
                       stdout=output, check=True)
        seconds = time.perf_counter() - start
    run.megabytes = max(run.megabytes, int(peak.read_text()) * 1024 / 1e6)
    return seconds


def measure(runs: list[Run], folder: Path, repeats: int) -> None:
    """Takes turns, so that a slow spell of the machine hits all alike."""
    for index, run in enumerate(runs):
        run.output = folder / f"output-{index}"
    for _ in range(repeats):
        for run in runs:
            run.times.append(run_once(run))


def eigenvalues(run: Run) -> list[Point]:
    text = run.output.read_text()
    if not text.startswith("{"):
        return [(Fraction(re), Fraction(im))
                for re, im in map(str.split, text.splitlines())]

    def middle(part: str | dict[str, str]) -> Fraction:
        return Fraction(part if isinstance(part, str) else part["mid"])

    return [(middle(value["re"]), middle(value["im"]))
            for value in json.loads(text)["eigenvalues"]]


def agreeing_digits(ours: Run, theirs: Run) -> float:
    others = eigenvalues(theirs)
    worst = max(min(hypot(re - x, im - y) for x, y in others) / hypot(re, im)
                for re, im in eigenvalues(ours))
    return -log10(max(worst, 1e-99))


def print_the_same(ours: Run, theirs: Run) -> bool:
    filecmp.clear_cache()
    return filecmp.cmp(ours.output, theirs.output, shallow=False)
