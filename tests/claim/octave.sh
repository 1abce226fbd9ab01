#!/usr/bin/env bash
# Random expressions and short programs mean the same here as in Octave, where that is installed.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

compare() {
    python3 -B "$SOURCE_DIR/tests/claim/octave/compare.py" "$VERIDMD" "$@" >stdout 2>stderr
    status=$?
}

if command -v octave-cli >/dev/null && command -v python3 >/dev/null; then
    compare 3000
    check "3000 random programs agree with Octave" test "$status" = 0
    sed 's/^/# /' stdout | tail -n 1
    compare 30 --spoil
    check "a value that is off by a millionth is noticed" ended_with 1 stdout 'differs'
else
    skip "Octave is not installed"
fi

finish
