"""Timing whole processes."""
import statistics
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Run:
    name: str
    command: list[str]
    stdin: str = ""
    saved: Path = Path()  # the array that it writes, if any
    prints_seconds: bool = False  # which then count, and not those of the process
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
    if run.saved.is_file():
        run.saved.unlink()
    with run.output.open("w") as output:
        start = time.perf_counter()
        subprocess.run(["/usr/bin/time", "-f", "%M", "-o", str(peak)]
                       + run.command, input=run.stdin, text=True,
                       stdout=output, check=True)
        seconds = time.perf_counter() - start
    run.megabytes = max(run.megabytes, int(peak.read_text()) * 1024 / 1e6)
    return float(run.output.read_text()) if run.prints_seconds else seconds


def measure(runs: list[Run], folder: Path, repeats: int) -> None:
    """Takes turns, so that a slow spell of the machine hits all alike."""
    for index, run in enumerate(runs):
        run.output = folder / f"output-{index}"
    for _ in range(repeats):
        for run in runs:
            run.times.append(run_once(run))
