"""PART FILE RANK OUTPUT: saves a part of the DMD by the Python package.

It prints the seconds that this takes once the package is imported and the array is in memory.
"""
import sys
import time

import numpy as np

import veridmd


def main(part: str, path: str, rank: str, output: str) -> None:
    snapshots = np.load(path)
    start = time.perf_counter()
    np.save(output, getattr(veridmd.dmd(snapshots, rank=int(rank), show=part, quiet=True), part))
    print(time.perf_counter() - start)


main(*sys.argv[1:])
