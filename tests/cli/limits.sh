#!/usr/bin/env bash
# Absurd input is refused before it is built, and a lack of memory is an error like any other.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

printf '%%%%MatrixMarket matrix array real general\n1000000 1000000\n1\n' >huge.mtx
printf '\x93NUMPY\x01\x00\x46\x00%-69s\n' \
    "{'descr': '<f8', 'fortran_order': False, 'shape': (1000000, 1000000)}" >huge.npy

# A sanitizer reserves more address space than any cap allows.
is_capped=false
if (ulimit -v 500000 && veridmd --version) >/dev/null 2>&1; then
    ulimit -v 500000
    is_capped=true
fi

says 2 'exponent' pinv 1e999999999
says 2 'huge.mtx' pinv huge.mtx
says 2 'huge.npy' pinv huge.npy
says 2 'limit' simulate --system 2 --x0 1 --steps 1000000000
says 2 'deep' check -e "$(printf '(%.0s' {1..5000})1"
# The pseudoinverse of a matrix that is mostly zero is that of its support.
printf '%%%%MatrixMarket matrix coordinate real general\n2100 2200 3\n1 2 2\n3 2 2\n2100 2200 5\n' >sparse.mtx
prints 0 '[ 1/4  0  1/4  0 ' pinv sparse.mtx --quiet
gives 0 '.pinv == [["0", "0", "0"], ["0", "0", "0"], ["1/2", "0", "0"], ["0", "0", "0"]]' \
    pinv '[0 0 2 0; 0 0 0 0; 0 0 0 0]'
gives 0 '.pinv[0][1] == {"re": "0", "im": "-1/2"}' pinv '[0 0; 2i 0]' --as-double
if $is_capped; then
    printf '%%%%MatrixMarket matrix coordinate real general\n7000 7000 1\n3 2 5\n' >wide.mtx
    says 2 'memory at hand' pinv wide.mtx
    yes "$(printf '1e99999,1e-99999,%.0s' {1..150})1" | head -n 300 >powers.csv
    for command in pinv dmd audit 'identify --method euler --step 1' 'predict --from 1 --steps 1'; do
        read -ra words <<<"$command"
        says 2 'its exact numbers would take' "${words[@]}" powers.csv
    done
    gives 0 '.matrix == [["1"]]' dmd powers.csv --rows --columns 301
    for size in 9000000000 900000000; do
        printf '1,2\n' >long.csv
        truncate -s $size long.csv
        says 2 'use a .npy file' dmd long.csv
    done
    printf '\x93NUMPY\x01\x00\x46\x00%-69s\n' \
        "{'descr': '<f8', 'fortran_order': False, 'shape': (100000,)}" >part.npy
    truncate -s +800000 part.npy
    mapfile -t parts < <(yes part.npy | head -n 1000)
    says 2 'all these snapshots would take 800 MB' dmd "${parts[@]}"
    seq 3000 | sed 's/.*/&,1,0/' >tall.csv
    says 2 'the DMD matrix would take' dmd tall.csv --rank 1 --show matrix
    says 2 'F would take' identify tall.csv --rank 1 --method euler --step 1 --show matrix
    says 2 'the trajectory would take' predict '[1 2 3]' --rank 1 --from 1 --steps 9000000
    says 2 'the trajectory would take' simulate --system 1 --x0 1 --method exact --step 1 --steps 9000000
    sed 's/7000/2000/g' wide.mtx >square.mtx
    says 2 'the pseudoinverse would take' pinv square.mtx --rank 1
    seq 12000 >series.csv
    says 2 'the SVD in double would take' audit series.csv --delay 6000
    says 2 'out of memory' check -e 'A = ones(3000); B = A + 1; C = A + 2; D = A + 3; 1'
    says 2 'out of memory' check -e 'A = (2^1000000 + 1) * ones(100); 1'
else
    skip "the address space cannot be capped"
fi

finish
