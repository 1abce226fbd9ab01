"""Writes the binary fixtures with NumPy and SciPy, as an independent check.

Run it in tests/io/fixtures. Unless a name says otherwise, each holds BASE.
"""
import numpy as np
import scipy.io
import scipy.sparse

BASE = np.array([[1, 2, 3], [-4, 0, 6]])
COMPLEX = BASE + 0.5j * BASE[::-1]
CUBE = np.arange(12.0).reshape(2, 2, 3)

for code in "<f2", ">f4", "<f4", ">f8", "i1", ">i2", "<i4", ">i8":
    order = "big" if code[0] == ">" else "little"
    np.save(f"base-{code[-2:]}-{order}.npy", BASE.astype(code))
np.save("base-fortran.npy", np.asfortranarray(BASE.astype(float)))
for version in 2, 3:
    with open(f"base-version{version}.npy", "wb") as file:
        np.lib.format.write_array(file, BASE.astype(float), (version, 0))
np.save("complex-c8.npy", np.asfortranarray(COMPLEX.astype(">c8")))
np.save("complex-c16.npy", COMPLEX)
np.save("cube-c.npy", CUBE)
np.save("cube-fortran.npy", np.asfortranarray(CUBE))
np.save("long.npy", np.array([[2**64 - 1, 2**53 + 1]], np.uint64))
np.save("half.npy", np.array([[2.0**-24, 65504, -0.1]], np.float16))
np.save("object.npy", np.array([[1, None]], object))
np.save("nan.npy", np.asfortranarray([[1, 2, 3], [4, np.nan, 6]]))
np.savez_compressed("base.npz", t=np.arange(3.0), u=BASE, names=["a", "b"])
np.savez("two.npz", a=BASE, b=COMPLEX)

scipy.io.savemat("base-4.mat", {"u": BASE.astype(float)}, format="4")
scipy.io.savemat("base-5.mat", {"t": [0, 1], "u": BASE.astype("i2"), "s": "x"})
scipy.io.savemat("base-zipped.mat", {"u": BASE.astype("f4")},
                 do_compression=True)
scipy.io.savemat("base-sparse.mat",
                 {"u": scipy.sparse.csc_matrix(BASE.astype(float))})
scipy.io.savemat("complex-sparse.mat", {"u": scipy.sparse.csc_matrix(COMPLEX)})
scipy.io.savemat("two.mat", {"a": BASE, "b": COMPLEX})
scipy.io.savemat("cube.mat", {"u": CUBE})
scipy.io.savemat("base-sparse-4.mat",
                 {"u": scipy.sparse.csc_matrix(BASE.astype(float))},
                 format="4")
scipy.io.savemat("repeated.mat", {"u": scipy.sparse.csc_matrix(
    ([1.0, 2.0], [0, 0], [0, 2, 2]), shape=(2, 2))})

# Beside the times t or a grid, something that may be the data.
T = np.array([0.5, 1.5, 2.5])
GRID = np.eye(2)
scipy.io.savemat("struct-t.mat", {"run": {"u": BASE}, "t": T})
scipy.io.savemat("struct-grid.mat", {"run": {"u": BASE}, "grid": GRID},
                 do_compression=True)
scipy.io.savemat("cell-t.mat", {"t": T, "c": np.array([T, "a"], object)})
scipy.io.savemat("base-settings.mat", {"u": BASE, "p": {"h": 0.5, "s": "ab"}},
                 do_compression=True)
scipy.io.savemat("t-base-4.mat", {"t": T, "u": BASE.astype(float)}, format="4")
np.savez("long-t.npz", u=BASE.astype(np.longdouble), t=T)
np.savez("long-grid.npz", u=BASE.astype(np.clongdouble), grid=GRID)
np.savez("base-dates.npz", u=BASE, t=np.arange(3).astype("datetime64[D]"))

# Structs and cells.
RUNS = np.array([[(BASE, 0.5), (2 * BASE, 0.25)]], [("u", "O"), ("h", "O")])
CELLS = np.empty((2, 2), object)
CELLS[:, 0] = "name", COMPLEX
CELLS[0, 1] = {"deep": {"u": scipy.sparse.csc_matrix(BASE.astype(float))}}
CELLS[1, 1] = np.zeros((0, 0))
for name, packs in ("nested.mat", False), ("nested-zipped.mat", True):
    scipy.io.savemat(name,
                     {"runs": RUNS, "c": CELLS, "s": {"t": T, "u": CUBE}},
                     do_compression=packs)
SNAPSHOTS = np.empty(2, object)
SNAPSHOTS[:] = T, 2 * T
scipy.io.savemat("cell-grid.mat", {"x": SNAPSHOTS, "grid": GRID})

# Long doubles, on x86. The last two are as ARM and PowerPC write them.
ONE, TWO = np.longdouble(1), np.longdouble(2)
WIDE = np.array([[ONE + TWO**-63, -3, 0], [TWO**-16445, TWO**16383, 0.5]])
np.save("wide.npy", WIDE)
np.save("wide-big.npy", np.asfortranarray(WIDE.astype(">f16")))
np.save("wide-complex.npy", COMPLEX.astype(np.clongdouble) * (ONE + TWO**-60))
np.save("wide-nan.npy", np.array([[1, 2], [np.nan, 4], [5, 7]], np.longdouble))
np.save("wide-inf.npy", np.array([[1, -np.inf]], np.longdouble))
QUADS = [16383 << 112 | 1, 3 << 126 | 1 << 111]
np.save("wide-quad.npy", np.frombuffer(
    b"".join(q.to_bytes(16, "little") for q in QUADS), "<f16"))
np.save("wide-pairs.npy", np.array([0.1, -5e-18, 3, 0]).view("<f16"))

# Sparse archives.
for layout in "csr", "csc", "coo", "dia":
    scipy.sparse.save_npz(f"sparse-{layout}.npz", scipy.sparse.coo_matrix(
        BASE.astype(float)).asformat(layout))
scipy.sparse.save_npz("sparse-bsr.npz", scipy.sparse.bsr_matrix(
    np.kron([[0, 1], [2, 0]], BASE), blocksize=(2, 3)), compressed=False)
scipy.sparse.save_npz("sparse-complex.npz", scipy.sparse.csr_matrix(COMPLEX))
scipy.sparse.save_npz("sparse-padded.npz", scipy.sparse.dia_matrix(
    (np.arange(1.0, 9).reshape(2, 4), [1, -1]), shape=(2, 3)))
scipy.sparse.save_npz("sparse-repeated.npz", scipy.sparse.coo_matrix(
    ([1, 2.0**-70, 5], ([0, 0, 1], [1, 1, 0]))))
scipy.sparse.save_npz("sparse-zero.npz", scipy.sparse.csr_matrix((2, 2)))
scipy.sparse.save_npz("sparse-huge.npz", scipy.sparse.coo_matrix(
    (10**6, 10**6)))
np.savez("sparse-outside.npz", format="csr", shape=(1, 2), data=[1.0],
         indices=[2], indptr=[0, 1])
