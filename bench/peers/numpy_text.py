"""FILE COUNT plain|labelled: loads a CSV file, takes the SVD of X and prints its largest values.

A labelled file has a header, and one snapshot a row after a label and a time.
"""
import sys

import numpy as np


def main(path: str, count: str, layout: str) -> None:
    if layout == "labelled":
        with open(path) as file:
            width = file.readline().count(",") + 1
        snapshots = np.loadtxt(path, delimiter=",", skiprows=1, usecols=range(2, width)).T
    else:
        snapshots = np.loadtxt(path, delimiter=",")
    _, sigma, _ = np.linalg.svd(snapshots[:, :-1], full_matrices=False)
    print(*sigma[:int(count)])


main(*sys.argv[1:])
