#!/usr/bin/env bash
# -o writes the parts that --show names.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# A = [3 1; 0 2] has the modes [1; 0] and [1; -1], up to sign, and x0 is [1; 1].
data='[1 4 14; 1 2 4]'
defective='[0 1 2; 1 1 1]'

# holds SOURCE MATRIX
holds() {
    prints 0 'holds' check -e "assert load(\"$1\") == $2"
}

for extension in mat npz json; do
    run dmd "$data" --show eigenvalues,modes,amplitudes,charpoly,eigenvalues -o parts.$extension
    holds parts.$extension:eigenvalues '[3; 2]'
    holds parts.$extension:modes '[1 1; 0 -1]'
    holds parts.$extension:amplitudes '[2; -1]'
    says 2 'it holds eigenvalues (2 x 1), modes (2 x 2), amplitudes (2 x 1), charpoly' \
        pinv parts.$extension:A
    says 0 'no modes' dmd "$defective" --show modes,eigenvalues -o defective.$extension
    holds defective.$extension:eigenvalues '[1; 1]'
    prints 0 'rank' dmd '[0 0]' --show eigenvalues,modes,matrix -o empty.$extension
    run dmd '[1 0 -1; 0 1 0]' --rank 2 --show singular-values,eigenvalues,matrix -o turn.$extension
    prints 0 'rank' pinv turn.$extension:singular_values
done
holds turn.mat:A '[0 -1; 1 0]'
holds turn.npz:matrix '[0 -1; 1 0]'
says 2 'eigenbasis' dmd "$defective" --show modes,amplitudes -o none.mat
says 2 'huge.mat:charpoly' dmd '[1 1e200 0; 0 1 0]' --next '[1e200 0 0; 0 1e200 0]' \
    --show eigenvalues,charpoly -o huge.mat

for extension in csv tex npy mtx; do
    says 0 'holds only modes, and not eigenvalues' dmd "$data" --show modes,eigenvalues -o one.$extension
    holds one.$extension '[1 1; 0 -1]'
done
says 0 'holds only matrix' dmd "$data" --show modes,matrix -o one.csv
holds one.csv '[3 1; 0 2]'

run dmd "$data" -o alone.mat
holds alone.mat:A '[3 1; 0 2]'
run dmd "$data" --show eigenvalues -o alone.mat
holds alone.mat:A '[3; 2]'
run dmd "$data" --show eigenvalues -o alone.npz
holds alone.npz:eigenvalues '[3; 2]'
run dmd "$data" --show eigenvalues -o alone.json
check "one part is a bare array in JSON" test "$(jq -c . alone.json)" = '[["3"],["2"]]'

for extension in mat npz json; do
    run dmd "$data" --step 1/2 --show eigenvalues,modes -o rates.$extension
    prints 0 'holds' check -e \
        "assert norm(exp(load(\"rates.$extension:continuous\") / 2) - [3; 2]) < 1e-14"
done
says 0 'and not modes, continuous' dmd "$data" --step 1 --show eigenvalues,modes -o rates.csv
says 0 'since it holds one matrix' dmd "$data" --step 1 --show eigenvalues -o rates.csv
says 0 'since an eigenvalue is multiple' dmd "$defective" --step 1 --show eigenvalues -o rates.npz
says 0 'since an eigenvalue may be 0' dmd '[1 0]' --step 1 --show eigenvalues -o rates.npz

keeps_the_old_file() (
    echo kept >"kept.$1"
    ulimit -f 1
    run dmd "$SOURCE_DIR/examples/two-modes.npy" --rank 2 --show eigenvalues,modes -o "kept.$1"
    ended_with 2 stderr 'cannot write' && [ "$(cat "kept.$1")" = kept ]
)
for extension in mat npz json; do
    check "a failed write of .$extension leaves the old file" keeps_the_old_file $extension
done

echo kept >first.npy
says 2 'absent/a.svg: cannot write: No such file' dmd '[1 2]' -o first.npy --plot absent/a.svg
check 'a folder that is not there shows before anything is written' [ "$(cat first.npy)" = kept ]

seq 8000 | awk '{ print $1, 2 * $1, $1 % 7 }' >tall.txt
says 2 'name its eigenvalues or modes with --show' dmd tall.txt --rank 1 -o A.npy
prints 0 '(~); --format json gives them exactly' predict '[2 1; 1 1]' --next '[1 0; 1 2]' --rank 1 \
    --from '[0.1 0.3]' --as-double --steps 1

cat >load.py <<'END'
import numpy
import scipy.io
for load, kind in (numpy.load, "npz"), (scipy.io.loadmat, "mat"):
    assert load("parts." + kind)["modes"].tolist() == [[1, 1], [0, -1]]
    assert load("empty." + kind)["modes"].shape == (1, 0)
    roots = sorted(load("turn." + kind)["eigenvalues"].flat, key=numpy.imag)
    assert numpy.allclose(roots, [-1j, 1j])
END
python=python3
/usr/bin/python3 -c 'import scipy' 2>/dev/null && python=/usr/bin/python3
if "$python" -c 'import scipy' 2>/dev/null; then
    check "NumPy and SciPy load the parts" "$python" load.py
else
    skip "SciPy is not installed"
fi

finish
