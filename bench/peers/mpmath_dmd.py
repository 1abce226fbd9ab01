"""ROUTE FILE RANK: DMD eigenvalues at 50 digits, by "svd" or by "gram"."""
import sys

import numpy as np
from mpmath import mp

mp.dps = 50
data = np.load(sys.argv[2])
rank = int(sys.argv[3])
if sys.argv[1] == "svd":
    snapshots = mp.matrix(data.tolist())
    u, sigma, v_star = mp.svd_r(snapshots[:, :data.shape[1] - 1])
    reduced = (u[:, :rank].T * snapshots[:, 1:] * v_star[:rank, :].T
               * mp.diag([1 / s for s in sigma[:rank]]))
else:
    columns = [[mp.mpf(x) for x in column] for column in data.T.tolist()]
    m = len(columns) - 1
    gram = mp.matrix(m + 1)
    for a in range(m + 1):
        for b in range(a + 1):
            gram[a, b] = gram[b, a] = mp.fdot(columns[a], columns[b])
    squares, vectors = mp.eigsy(gram[:m, :m])
    v = vectors[:, m - rank:]
    reduced = (mp.diag([1 / s for s in squares[m - rank:]])
               * v.T * gram[:m, 1:] * v)
for value in mp.eig(reduced, right=False):
    print(mp.re(value), mp.im(value))
