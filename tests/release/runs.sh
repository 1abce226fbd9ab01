# shellcheck shell=bash
# Shared by the recorder and the test, so that both ask a build the same questions.

# replay NAME ARGUMENTS: one line of runs.txt. A run that has a name gives a JSON report.
replay() {
    local words
    mapfile -t words < <(xargs printf '%s\n' <<<"$2")
    [ "$1" = - ] || words+=(--format json)
    veridmd "${words[@]}" </dev/null
}

# entries_of SOURCE: the matrix as it is read, in exact JSON. It is the pseudoinverse of its own
# pseudoinverse, which holds for any shape and for complex entries.
entries_of() {
    veridmd pinv "$1" --quiet --format json </dev/null | jq .pinv |
        veridmd pinv - --format json | jq -c .pinv
}

# flags_of COMMAND: one a line.
flags_of() {
    veridmd "$1" --help | awk '/^  -/ { print $1 }'
}
