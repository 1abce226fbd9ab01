"""veridmd-mpi on this machine, with one thread for each rank."""
import os
import subprocess
from pathlib import Path

from measure import Run


def launcher(count: int) -> list[str]:
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    return ["mpirun", "-n", str(count), "--oversubscribe", "--mca", "pml", "ob1",
            "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo", *as_root]


def on_ranks(count: int, program: str, arguments: list[object], usage: Path) -> Run:
    """Each rank appends its seconds of processor time to `usage`."""
    timer = ["/usr/bin/time", "-a", "-o", str(usage), "-f", "%U %S"]
    usage.unlink(missing_ok=True)
    return Run(f"{count} rank{'s' if count > 1 else ''}",
               [*launcher(count), *timer, program, *map(str, arguments), "--quiet"])


def traffic(count: int, program: str, arguments: list[object], folder: Path) -> tuple[int, int]:
    """The reductions that each rank takes part in, and the bytes that it hands to them."""
    counter = folder / "traffic.so"
    source = Path(__file__).with_name("traffic.c")
    subprocess.run(["mpicc", "-shared", "-fPIC", source, "-o", counter], check=True)
    command = [*launcher(count), "-x", f"LD_PRELOAD={counter}", program, *map(str, arguments)]
    printed = subprocess.run([*command, "--quiet"], capture_output=True, check=True).stderr
    calls, size = map(int, printed.split())
    return calls, size


def processor_seconds(usage: Path) -> float:
    """The median over ranks and runs. It includes the time that a rank spins while it waits."""
    seconds = sorted(sum(map(float, line.split())) for line in usage.read_text().splitlines())
    return seconds[len(seconds) // 2]
