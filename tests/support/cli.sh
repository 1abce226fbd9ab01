# shellcheck shell=bash
# Sourced by the command's tests, which then run in an empty folder and report in TAP.
# The makefile sets VERIDMD and SOURCE_DIR. A test script ends with `finish`.
set -u
: "${VERIDMD:?}" "${SOURCE_DIR:?}"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
tests_run=0
status=0

veridmd() {
    "$VERIDMD" "$@"
}

# run ARGS...: leaves the exit code in $status and the output in the files stdout and stderr.
run() {
    veridmd "$@" >stdout 2>stderr
    status=$?
}

# check TITLE COMMAND...: one test, which passes if the command does.
check() {
    local title=${1//[$'\n'#]/ }
    shift
    tests_run=$((tests_run + 1))
    if "$@"; then
        echo "ok $tests_run - $title"
    else
        echo "not ok $tests_run - $title"
        echo "# last exit code: $status"
        head -n 30 stdout stderr 2>/dev/null | cut -c 1-300 | sed 's/^/# /'
    fi
}

skip() {
    tests_run=$((tests_run + 1))
    echo "ok $tests_run # SKIP $1"
}

ended_with() {
    [ "$status" = "$1" ] && grep -qF -- "$3" "$2"
}

# Filters may use `number`, the double near an exact or enclosed real, and near(A; B; TOLERANCE).
json_holds() {
    local helpers='def number: .mid? // . | split("/") | map(tonumber) | .[0] / (.[1] // 1);
        def near(a; b; tolerance): (a - b | fabs) <= tolerance;'
    [ "$status" = "$1" ] && [ -s stdout ] && jq -e "$helpers $2" stdout >/dev/null
}

# prints CODE TEXT ARGS...: exits with CODE, and standard output contains the line fragment TEXT.
prints() {
    run "${@:3}"
    check "${*:3} prints $2" ended_with "$1" stdout "$2"
}

# says CODE TEXT ARGS...: the same for standard error.
says() {
    run "${@:3}"
    check "${*:3} says $2" ended_with "$1" stderr "$2"
}

# gives CODE FILTER ARGS...: exits with CODE, and the jq filter is true of the JSON report.
gives() {
    run "${@:3}" --format json
    check "${*:3} gives $2" json_holds "$1" "$2"
}

finish() {
    echo "1..$tests_run"
}
