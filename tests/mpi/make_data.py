"""Writes the files of mpi.sh into the current folder."""
import h5py
import numpy as np
from scipy.io import netcdf_file

generator = np.random.default_rng(19)


def waves(states, snapshots):
    x, t = np.linspace(0, 1, states)[:, None], np.arange(snapshots)
    clean = sum((1 + x) * np.exp(-0.02 * k * t) * np.cos(k * (7 * x * x + 0.3 * t + 1)) / k
                for k in (1, 2))
    return clean + 1e-3 * generator.standard_normal(clean.shape)


# Six stripes, of which the last is short.
data = waves(5300, 12)
np.save("s.npy", data)
np.save("single.npy", np.asfortranarray(data.T.astype("f4")))
np.save("few.npy", data[:3, :3])
np.save("turned.npy", data[:1100].T)
np.save("two.npy", data[:1100])
np.savetxt("x0.csv", data[:, 2] + 0.1, fmt="%.4f")
spoilt = data.copy()
spoilt[4000, 7] = np.nan
np.save("nan.npy", spoilt)
np.save("long.npy", spoilt.T.astype(np.longdouble))
spoilt[:30, 2] = spoilt[generator.integers(0, 5300, 900), 5] = spoilt[-3:] = np.nan
np.save("land.npy", spoilt)
np.save("land0.npy", spoilt[:, 5])

u, sigma, v = np.linalg.svd(data[:, :-1], full_matrices=False)
lifted = data[:, 1:] @ v[:4].T / sigma[:4]
values, vectors = np.linalg.eig(u[:, :4].T @ lifted)
np.save("values.npy", values)
np.save("modes.npy", lifted @ vectors)

np.save("one.npy", data[:, :1])
np.save("three.npy", data[:, :3])
np.save("u.npy", data[:2, :11])
np.save("twin.npy", data[:, [0, 1] * 6])
growing = np.ones((5300, 1)) * 2.0 ** np.arange(3)
growing[4000] *= 1e300
np.save("growing.npy", growing)
np.save("growing0.npy", growing[:, 0])
with open("huge.csv", "w") as text:
    text.write("1\n" * 4000 + "3e400\n" + "1\n" * 1299)

# Just above the size from which files are streamed.
large = waves(180_000, 12)
np.save("large.npy", large)
with h5py.File("large.h5", "w") as file:
    file["plain"] = large
    file.create_dataset("boxes", data=large.reshape(180, 1000, 12), chunks=(7, 300, 5))
    file.create_dataset("frames", data=large.T.reshape(12, 180, 1000), chunks=(1, 180, 1000))
with h5py.File("large.mat", "w", userblock_size=512) as file:
    array = file.create_dataset("S", data=large.T, chunks=(12, 9000))
    array.attrs["MATLAB_class"] = np.bytes_("double")
with open("large.mat", "r+b") as raw:
    raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")
with netcdf_file("large.nc", "w") as file:
    file.createDimension("time", None)
    file.createDimension("x", len(large))
    file.createVariable("u", "f8", ("time", "x"))[:] = large.T
