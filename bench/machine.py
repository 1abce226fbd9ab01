"""The processor, and the OpenBLAS kernel that suits it."""
import os
import re
import subprocess
import sys
from pathlib import Path

# For each instruction set, best first: the kernels that use it. The first is the one to ask for.
KERNELS = {"avx512vl": ("SkylakeX", "Cooperlake", "SapphireRapids"), "avx2": ("Haswell", "Zen")}


def processor(key: str) -> str:
    found = re.search(rf"^{key}\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    return found[1] if found else ""


def kernel_in_use() -> str:
    printed = subprocess.run([sys.executable, "-c", "import numpy"], text=True,
                             env={**os.environ, "OPENBLAS_VERBOSE": "2"},
                             capture_output=True).stderr
    found = re.search(r"Core: (\w+)", printed)
    return found[1] if found else ""


def choose_best_kernel() -> None:
    """For all child processes. OpenBLAS takes a slow kernel on a processor it does not know."""
    for name in "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE":
        os.environ.pop(name, None)
    flags = processor("flags").split()
    suitable = next((kernels for flag, kernels in KERNELS.items() if flag in flags), ())
    if suitable and kernel_in_use() not in suitable:
        os.environ["OPENBLAS_CORETYPE"] = suitable[0]


def describe() -> str:
    return (f"{processor('model name') or 'Unknown processor'}, {os.cpu_count()} cores; "
            f"OpenBLAS kernel {kernel_in_use() or 'not found'} for all programs")
