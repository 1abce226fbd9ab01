#!/usr/bin/env bash
# What happens only on a terminal.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# on_terminal ARGUMENTS: types standard input into a pseudo-terminal.
on_terminal() {
    script -qec "'$VERIDMD' $1" /dev/null >stdout
    status=$?
}

if command -v script >/dev/null && script -qec true /dev/null </dev/null >/dev/null; then
    on_terminal check <<<$'x = [1 2\n3 4]\nnosuch(x)\ndet(x) / 12\nassert x == x\nquit'
    check "the calculator reports an error" ended_with 0 stdout "'nosuch'"
    check "it goes on, and remembers a variable" ended_with 0 stdout '-1/6'
    check "it gives verdicts" ended_with 0 stdout 'holds'
else
    skip "no pseudo-terminal"
fi

finish
