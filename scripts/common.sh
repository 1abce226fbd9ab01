# shellcheck shell=bash
# Building out of tree. Sourced by the other scripts.
set -euo pipefail

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
jobs=$(getconf _NPROCESSORS_ONLN)
# A tree that was configured in place cannot also build elsewhere.
build=$root/build
# shellcheck disable=SC2034 # the scripts use it
[ -f "$root/config.status" ] && build=$root

# shellcheck source=scripts/packages.sh
. "$root/scripts/packages.sh"

# Runs a command without standard input, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    tail -n 40 <<<"$output" >&2
    return 1
}

# notice_mpi FOLDER: MPI may have been installed since that was configured.
notice_mpi() {
    if grep -q '^MPI_LIBS = *$' "$1/Makefile" && pkg-config --exists mpi-c 2>/dev/null; then
        (cd "$1" && quietly ./config.status --recheck && quietly ./config.status)
    fi
}

# configure_in FOLDER [ARGUMENT]...: once; after that, make keeps it up to date.
configure_in() {
    local folder=$1
    shift
    [ -x "$root/configure" ] || quietly autoreconf -i "$root"
    if [ -f "$folder/Makefile" ]; then
        notice_mpi "$folder"
        return
    fi
    mkdir -p "$folder"
    # By a relative path, which may be free of the blanks that configure refuses.
    (cd "$folder" && quietly "$(realpath --relative-to=. "$root")/configure" "$@")
}

# run_tests FOLDER: ends with the totals, or with the failures.
run_tests() {
    local log=$1/test-suite.log status=0
    rm -f "$log"
    make -s -j "$jobs" -C "$1" check </dev/null >"$1/check.log" 2>&1 || status=$?
    if [ ! -f "$log" ]; then
        tail -n 40 "$1/check.log" >&2
        return 1
    fi
    [ $status = 0 ] || grep -v -e '^ok ' -e '^PASS: ' "$log"
    awk '/^# PASS:/ { passed = $3 } /^# SKIP:/ { skipped = $3 } /^# (FAIL|ERROR|XPASS):/ { failed += $3 }
         END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped }' "$log"
    return $status
}
