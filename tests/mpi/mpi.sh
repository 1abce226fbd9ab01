#!/usr/bin/env bash
# veridmd-mpi against veridmd, on this machine alone. tests/team has each model option.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

if [ ! -x "$VERIDMD-mpi" ] || ! mpirun --version 2>&1 | grep -q 'Open MPI' ||
    ! /usr/bin/python3 "$SOURCE_DIR/tests/mpi/make_data.py" 2>/dev/null; then
    skip 'veridmd-mpi, Open MPI, h5py or SciPy is missing'
    finish
    exit
fi

# shellcheck source=tests/support/mpirun.sh
. "$SOURCE_DIR/tests/support/mpirun.sh"

# Open MPI leaks. The library's own exchanges are checked for leaks in tests/team.
launch() {
    ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0 "${launcher[@]}" "$@" >stdout 2>stderr </dev/null
    status=$?
}

# on RANKS ARGS...
on() {
    launch -n "$1" "$VERIDMD-mpi" "${@:2}"
}

# The exit code and the hashes of all that was printed and saved, which is then removed.
outcome() {
    echo "$status"
    cksum stdout stderr out.* 2>/dev/null
    rm -f out.*
    find . -name '.veridmd-*'
}

# same CODE "RANKS..." ARGS...: exits with CODE, and prints and saves what veridmd does.
same() {
    local expected ranks
    run "${@:3}"
    expected=$(outcome | sed "1s/.*/$1/")
    for ranks in $2; do
        on "$ranks" "${@:3}"
        check "${*:3} is the same on $ranks" [ "$(outcome)" = "$expected" ]
    done
}

same 0 '1 2 3 5' dmd s.npy --rank 4 --show modes,eigenvalues,singular-values -o out.npy
same 0 '1 2 3 5' predict s.npy --rank auto --center --from x0.csv --steps 2 --format json
same 0 3 dmd single.npy --rows --rank 4 --delay 2 --fit all --show modes,amplitudes -o out.npz --plot out.svg
same 0 5 dmd land.npy --drop-missing --rank 4 --delay 2 --show modes -o out.npy
same 0 2 predict land.npy --drop-missing --rank 4 --from land0.npy --steps 2 -o out.csv
same 0 3 dmd long.npy --rows --as-double --drop-missing --rank 4 --show eigenvalues
same 0 5 dmd two.npy --rank 4 --show modes -o out.npy

# Messages give the sizes and places of the whole, and not of a share.
same 2 3 dmd one.npy --rank 1
same 2 3 dmd large.npy --rank 1 -o out.npy
same 2 3 dmd s.npy --rank 2 --inputs u.npy --input-matrix three.npy
same 2 3 predict s.npy --rank 2 --from three.npy --steps 1
same 2 3 predict s.npy --rank 2 --delay 2 --from three.npy --steps 1
same 2 3 predict growing.npy --rank 1 --from growing0.npy --steps 40 -o out.npy
same 2 3 audit s.npy --modes huge.csv
same 2 3 audit twin.npy --eigenvalues values.npy

if veridmd pinv '[1]' -o one.h5 >/dev/null 2>&1 && veridmd dmd large.nc --rank 1 >/dev/null 2>&1; then
    for source in large.npy large.h5:plain large.h5:boxes 'large.h5:frames --rows' large.mat large.nc; do
        # shellcheck disable=SC2086 # one has an option
        same 0 3 dmd $source --rank 2 --show eigenvalues,residual
    done
else
    skip 'HDF5 or NetCDF is missing'
fi

audit=(audit s.npy --eigenvalues values.npy --modes modes.npy --format json)
yours='[.eigenvalues, (.algorithms[-1] | .eigenvalue_digits, .mode_digits)]'
run "${audit[@]}"
alone=$(jq -c "$yours" stdout)
on 1 "${audit[@]}"
check 'an audit finds the digits that veridmd does' json_holds 0 "$yours == $alone and .algorithms[0].digits > 11"
expected=$(outcome)
for ranks in 2 3 5; do
    on "$ranks" "${audit[@]}"
    check "and is the same on $ranks" [ "$(outcome)" = "$expected" ]
done
on 2 audit s.npy --eigenvalues values.npy --center --min-digits 10
check 'it says that the SVD route is left out' ended_with 1 stdout 'SVD route in double is left out'

# alone ARGS...: prints what veridmd does, and one more note.
runs_alone() {
    local expected
    expected=$(veridmd "$@" 2>&1)
    on 5 "$@"
    [ "$status" = 0 ] && [ "$(grep -c 'runs on rank 0 alone' stderr)" = 1 ] &&
        [ "$(grep -hv 'runs on rank 0 alone' stderr stdout)" = "$expected" ]
}

check 'more ranks than rows' runs_alone dmd few.npy --rank 1
check 'snapshots as rows' runs_alone dmd turned.npy --rank 1 --show eigenvalues
check 'get a hint' grep -q -- 'if --rows is given' stderr
check 'another command' runs_alone rk heun
check 'a text file' runs_alone dmd x0.csv --delay 3 --rank 1

fails_once() {
    [ "$status" = 2 ] && [ ! -s stdout ] && [ "$(wc -l <stderr)" = 1 ] && grep -qF -- "$1" stderr &&
        [ "$(cat out.npy)" = before ] && [ -z "$(find . -name '.veridmd-*')" ]
}

# Only the last of three ranks runs in that folder.
with_one_in() {
    launch -n 2 "$VERIDMD-mpi" "${@:2}" : -n 1 --wdir "$PWD/$1" "$VERIDMD-mpi" "${@:2}"
}

echo before >out.npy
save=(--rank 2 --show modes -o out.npy)
mkdir empty short apart
head -c 300000 s.npy >short/s.npy
ln -s ../s.npy apart
on 3 dmd nan.npy "${save[@]}"
check "a NaN in the rows of rank 1" fails_once 'nan.npy: row 4001, column 8 is NaN'
with_one_in empty dmd s.npy "${save[@]}"
check 'a file that one rank cannot open' fails_once 'No such file or directory (in process 2)'
with_one_in short dmd s.npy "${save[@]}"
check 'a file that ends early for one rank' fails_once 's.npy: '
with_one_in apart dmd s.npy --rank 2 --show modes -o new.npy
check 'an output that one rank cannot write' fails_once 'all processes must see its folder'
check 'is not made' [ ! -e new.npy ]
with_one_in apart dmd s.npy --inputs values.npy "${save[@]}"
check 'a failure of one rank while the others read' fails_once 'values.npy: cannot open'
on 2 dmd s.npy "${save[@]}" --plot absent/a.svg
check 'a second output in a folder that is not there' fails_once 'absent/a.svg: cannot write'
on 2 dmd s.npy --rnk 2
check 'a mistake in the arguments' fails_once 'did you mean --rank'
finish
