"""veridmd-mpi on this machine, with one thread for each rank."""
import os
from pathlib import Path

from measure import Run


def on_ranks(count: int, program: str, arguments: list[object], usage: Path) -> Run:
    """Each rank appends its seconds of processor time to `usage`."""
    launcher = ["mpirun", "-n", str(count), "--oversubscribe", "--mca", "pml", "ob1",
                "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]
    if os.geteuid() == 0:
        launcher.append("--allow-run-as-root")
    timer = ["/usr/bin/time", "-a", "-o", str(usage), "-f", "%U %S"]
    usage.unlink(missing_ok=True)
    return Run(f"{count} rank{'s' if count > 1 else ''}",
               [*launcher, *timer, program, *map(str, arguments), "--quiet"])


def processor_seconds(usage: Path) -> float:
    """The median over ranks and runs. It includes the time that a rank spins while it waits."""
    seconds = sorted(sum(map(float, line.split())) for line in usage.read_text().splitlines())
    return seconds[len(seconds) // 2]
