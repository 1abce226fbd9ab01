#!/usr/bin/env bash
# Runs the commands in the manual's console blocks, and compares what they print.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

mkdir scripts
ln -s "$VERIDMD" scripts/run
ln -s "$SOURCE_DIR/examples" "$SOURCE_DIR/proofs" .

blocks() {
    awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$2"
}

# Digit counts of double precision depend on the BLAS.
masked() {
    case $command in
    *audit*json*) cat ;;
    *audit*) sed -E 's/ +1[0-9]\.[0-9]\b/ MANY/g; s/ +0\.[0-9]\b/ NONE/g' ;;
    *) cat ;;
    esac
}

prints_as_shown() {
    local pattern
    eval "$command" >stdout 2>&1
    pattern=$(printf %s "$shown" | masked | sed 's/[][\\*?()]/\\&/g; s/^\.\.\.$/*/')
    # shellcheck disable=SC2053 # it is a pattern
    [[ $(masked <stdout) == $pattern ]]
}

compare() {
    [ -z "$command" ] || check "${page##*/}: $command" prints_as_shown </dev/null
    command=$1
    shown=
}

command=
for page in "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md; do
    blocks claim "$page" >example.claim
    while IFS= read -r line; do
        case $line in
        '$ '*) compare "${line#$ }" ;;
        *) shown+=$line$'\n' ;;
        esac
    done < <(blocks console "$page")
    compare ''
done
check "the manual shows commands" test "$tests_run" -gt 10

finish
