"""FILE RANK: DMD eigenvalues by the SVD route in double."""
import sys

import numpy as np

snapshots = np.load(sys.argv[1])
rank = int(sys.argv[2])
u, sigma, v_star = np.linalg.svd(snapshots[:, :-1], full_matrices=False)
reduced = u[:, :rank].T @ snapshots[:, 1:] @ v_star[:rank].T / sigma[:rank]
for value in np.linalg.eigvals(reduced):
    print(value.real, value.imag)
