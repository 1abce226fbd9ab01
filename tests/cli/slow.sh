#!/usr/bin/env bash
# Exact work that will take minutes says so before it starts.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# noise ROWS COLUMNS
noise() {
    awk -v rows="$1" -v columns="$2" 'BEGIN {
        for (i = 0; i < rows; i++)
            for (j = 1; j <= columns; j++)
                printf "%.17f%s", rand(), j < columns ? "," : "\n"
    }'
}

mkfifo notes

# Reads the first line of standard error, and then ends the command.
first_note() {
    "$VERIDMD" "$@" >stdout 2>notes &
    head -n 1 notes >stderr
    kill "$!"
    wait "$!" 2>/dev/null
}

noise 400 440 >large.csv
first_note dmd large.csv
check "a slow polynomial is announced" grep -q 'polynomial may take minutes.*--rank' stderr
first_note dmd large.csv --show matrix
check "so is a slow matrix" grep -q 'matrix may take minutes.*--rank' stderr
noise 40 5000 >states.csv
noise 1 5000 >inputs.csv
first_note dmd states.csv --inputs inputs.csv
check "and a slow B" grep -q 'exact B .* may take minutes.*--rank' stderr

noise 20 600 >small.csv
run dmd small.csv
check "a quick one is not" test "$status" = 0 -a ! -s stderr

finish
