#!/usr/bin/env bash
# What each release wrote still opens, and what it offered is still there. See README.md.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"
here=$SOURCE_DIR/tests/release
# shellcheck source=tests/release/runs.sh
. "$here/runs.sh"

# keeps STORED TODAY: leaves what was lost in stdout.
keeps() {
    [ -s "$2" ] && jq -r --slurpfile stored "$1" -f "$here/keeps.jq" "$2" >stdout && [ ! -s stdout ]
}

# runs_as_released NAME CODE ARGUMENTS
runs_as_released() {
    replay "$1" "$3" >today 2>stderr
    status=$?
    [ "$status" = "$2" ] && { [ "$1" = - ] || keeps "reports/$1.json" today; }
}

reads_as() {
    entries_of "$1" >stdout 2>stderr
    [ "$(cat stdout)" = "$2" ]
}

# has_all WANTED FOUND: both list one name a line. Leaves the missing ones in stdout.
has_all() {
    ! grep -vxFf "$2" "$1" >stdout
}

check_symbols() {
    local shared
    shared=$(sed -n "s/^dlname='\(.*\)'/\1/p" "${LIBTOOL_ARCHIVE:-/dev/null}")
    if [ -z "$shared" ]; then
        skip "no shared library was built"
        return
    fi
    nm -D --defined-only "${LIBTOOL_ARCHIVE%/*}/.libs/$shared" | awk '{ print $3 }' >exported
    check "$1: each symbol is exported" has_all symbols.txt exported
}

has_hdf5() {
    veridmd pinv '[1]' -o trial.h5 >/dev/null 2>&1
}

check_release() {
    while read -r name code arguments; do
        check "$1: $arguments" runs_as_released "$name" "$code" "$arguments"
    done <runs.txt
    while read -r source entries; do
        if [[ $source == *.h5* ]] && ! has_hdf5; then
            skip "HDF5 is left out"
        else
            check "$1: $source opens whole" reads_as "$source" "$entries"
        fi
    done <readings.txt
    while read -r command flags; do
        check "$1: $command has its flags" has_all <(tr ' ' '\n' <<<"$flags") <(flags_of "$command")
    done <flags.txt
    check_symbols "$1"
}

# notices REPORT EDIT: the comparison fails once the jq filter has damaged a copy of the report.
notices() {
    jq "$2" "$here/1.0.0/reports/$1.json" >damaged
    ! keeps "$here/1.0.0/reports/$1.json" damaged && [ -s stdout ]
}

for folder in "$here"/*/; do
    release=$(basename "$folder")
    cp -R "$folder" "$scratch/$release"
    chmod -R u+w "$scratch/$release"
    cd "$scratch/$release" || exit 1
    check_release "$release"
done

check "a lost key is noticed" notices check-names 'del(.claims[0].witness)'
check "a changed type is noticed" notices audit '.algorithms[0].digits |= tostring'
check "a changed value is noticed" notices pinv '.pinv[1][2] = "1/7"'
check "a moved ball is noticed" notices identify-enclosed '.system[0][0].mid = "0.693147"'
check "a lost claim is noticed" notices check-certificates 'del(.claims[-1])'
check "another witness is noticed" notices check-refuted '.claims[0].witness |= "A = 1\n" + .'

finish
