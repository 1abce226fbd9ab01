#!/usr/bin/env bash
# HDF5 and NetCDF as h5py and SciPy write them, and .h5 as h5py reads it.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

python=/usr/bin/python3
run pinv '[1]' -o one.h5
if ended_with 2 stderr 'built without libhdf5' || ! "$python" -c 'import h5py, scipy' 2>/dev/null; then
    skip 'HDF5, h5py or SciPy is missing'
    finish
    exit
fi

# Each array has the eigenvalues 3 and 2, but for z, which has 2i.
"$python" - <<'END'
import h5py
import numpy as np
from scipy.io import netcdf_file

u = np.array([[1, 2, 4, 8], [1, 3, 9, 27]])
with h5py.File("kinds.h5", "w") as f:
    f["long"], f["half"], f["wide"] = u, u.astype("f2"), u.astype(np.longdouble)
    f["flow/cube"] = np.stack([u, 2 * u]).astype("f4")
    f["z"] = np.array([[1, 2j, -4]], "c8")
    f["scalar"], f["title"] = 4, "a run"
    f.create_dataset("empty", dtype="f8")
    f.create_dataset("zipped", data=u, compression="gzip", shuffle=True, fletcher32=True)
    f.create_dataset("lzf", data=u, compression="lzf")
    f.create_dataset("begun", (2, 5), "f8", chunks=(2, 1))[:, :4] = u
    f.create_dataset("scaled", data=u).attrs["scale_factor"] = 2
with h5py.File("alone.h5", "w", userblock_size=1024, libver="latest") as f:
    f["u"], f["t"], f["title"] = u.T, np.arange(4), "a run"
with h5py.File("checked.h5", "w") as f:
    at = f.create_dataset("u", data=u, compression="gzip").id.get_chunk_info(0).byte_offset
with open("checked.h5", "r+b") as f:
    f.seek(at + 4)
    f.write(b"\xff\xff\xff")
with open("alone.h5", "rb") as f, open("header.h5", "wb") as damaged:
    content = bytearray(f.read())
    content[content.rindex(b"OHDR") + 30] ^= 1
    damaged.write(content)
with h5py.File("vast.h5", "w") as f:
    f.create_dataset("u", (10**9, 10**7), "f8", chunks=(100, 100))
with netcdf_file("gap.nc", "w") as f:
    f.createDimension("time", 4)
    f.createDimension("x", 2)
    f.createVariable("time", "d", ("time",))[:] = [0, 1, 2, 5]
    f.createVariable("u", "d", ("time", "x"))[:] = np.arange(8).reshape(4, 2)
with netcdf_file("sea.nc", "w") as f:
    f.createDimension("step", None)
    f.createDimension("x", 2)
    f.createVariable("x", "f", ("x",))[:] = [0, 1]
    packed = f.createVariable("u", "h", ("step", "x"))
    packed[:] = u.T - 10
    packed.scale_factor, packed.add_offset = np.float64(1 + 2**-49), np.float64(10 + 10 * 2**-49)
END

three_and_two() {
    run dmd "$@" --show eigenvalues --format csv
    check "$* has the eigenvalues 3 and 2" test "$(cut -d , -f 1 stdout | grep -cx '[32]')" = 2
}

one_line() {
    ended_with 2 stderr "$1" && [ "$(grep -vc '^note' stderr)" = 1 ] && [ ! -s stdout ]
}

for name in long half flow/cube zipped; do
    three_and_two "kinds.h5:$name"
done
three_and_two alone.h5 --rows
three_and_two kinds.h5:begun --columns 1:4
prints 0 2i dmd kinds.h5:z --show matrix --format csv
prints 0 1/4 pinv kinds.h5:scalar
says 0 'never written' dmd kinds.h5:begun
says 0 'scale_factor of scaled is not applied' dmd kinds.h5:scaled
says 2 'flow/cube (4 x 4)' dmd kinds.h5
says 2 'empty' dmd kinds.h5:empty
says 2 'filter 32000' dmd kinds.h5:lzf
says 2 'set TMPDIR' dmd vast.h5

run dmd checked.h5
check 'a damaged chunk gives one message' one_line 'the data of u is damaged'
# libhdf5 1.10 leaks the header that it fails to load, and no call of ours can free it.
ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0 run dmd header.h5
check 'a damaged header gives one message, and none at exit' one_line damaged
head -c 2000 kinds.h5 >cut.h5
run dmd cut.h5
check 'a cut file gives one message' one_line truncated
flock alone.h5 "$VERIDMD" dmd alone.h5 >stdout 2>stderr
status=$?
check 'a file that is being written is not called damaged' one_line 'open for writing'

run dmd '[1 0 -1; 0 1 0]' --show eigenvalues,matrix -o turn.h5
check 'h5py reads the parts' "$python" -c '
import h5py
with h5py.File("turn.h5") as f:
    assert f["matrix"][:].tolist() == [[0, -1], [1, 0]]
    assert set(f["eigenvalues"][:, 0]) == {1j, -1j}'
sleep 1
run dmd '[1 0 -1; 0 1 0]' --show eigenvalues,matrix -o again.h5
check 'equal results are equal files' cmp -s turn.h5 again.h5

run dmd sea.nc
if ended_with 2 stderr 'built without libnetcdf'; then
    skip 'NetCDF is missing'
else
    three_and_two sea.nc
    says 0 'along the dimension step' dmd sea.nc
    says 0 'from time 3 to time 4' dmd gap.nc
    cp sea.nc 'sea.nc#mode=zarr'
    three_and_two 'sea.nc#mode=zarr'
fi
finish
