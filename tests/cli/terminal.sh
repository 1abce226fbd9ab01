#!/usr/bin/env bash
# What happens only on a terminal.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# on_terminal ARGUMENTS: types standard input into a pseudo-terminal.
on_terminal() {
    VERIDMD_HISTORY=$PWD/history TERM=xterm script -qec "exec '$VERIDMD' $1" /dev/null >stdout
    status=$?
}

# Keys count as such only once the editor has the terminal, so each line waits for its prompt.
type_slowly() {
    local line prompts=0
    for line; do
        prompts=$((prompts + 1))
        for _ in {1..300}; do
            [ -f stdout ] && [ "$(grep -c '>> ' stdout)" -ge $prompts ] && break
            sleep 0.1
        done
        # A terminal discards what follows Ctrl-C too closely.
        if [[ $line == *$'\x03' ]]; then printf %s "$line"; else echo "$line"; fi
    done
}

if command -v script >/dev/null && script -qec true /dev/null </dev/null >/dev/null; then
    on_terminal check <<<$'x = [1 2\n3 4]\nnosuch(x)\ndet(x) / 12\nassert x == x\nquit'
    check "the calculator reports an error" ended_with 0 stdout "'nosuch'"
    check "it goes on, and remembers a variable" ended_with 0 stdout '-1/6'
    check "it gives verdicts" ended_with 0 stdout 'holds'
    rm stdout
    on_terminal check < <(type_slowly 'x = 6' $'x = 5\x03' '-7*x' quit)
    check "Ctrl-C drops the line, and keeps the variables" ended_with 0 stdout '-42'
    if grep -q stifle_history "$VERIDMD"; then
        # With the left arrow, Ctrl-A and Ctrl-E, this types -12*x + x.
        rm stdout
        on_terminal check < <(type_slowly $'x = 7' $'1 + \e[D\e[D\e[D2*x\x01-\x05x' quit)
        check "a line can be edited" ended_with 0 stdout '-77'
        rm stdout
        on_terminal check < <(type_slowly 'x = 3' $'\e[A\e[A\e[A' quit)
        check "a line of an earlier run can be recalled" ended_with 0 stdout '-33'
        echo precious >history
        on_terminal check <<<quit
        check "a file that is no history is left alone" test "$(cat history)" = precious
    else
        skip "built without libedit"
    fi
else
    skip "no pseudo-terminal"
fi

finish
