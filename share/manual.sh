#!/bin/sh
# manual.sh VERIDMD DOCDIR: writes the manual page, from the command's own help.
set -eu
veridmd=$1

escape() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^\./\\\&./'
}

# Options become tagged paragraphs, and other indented lines stay as they are.
markup() {
    escape | awk '
        function fill() { if (verbatim) print ".fi"; verbatim = 0 }
        /^usage: / { print ".B " substr($0, 8); next }
        /^$/ { fill(); print ".PP"; next }
        /^  \\-/ { n = index(substr($0, 3), "  "); text = substr($0, n + 2); sub(/^ +/, "", text)
                   print ".TP\n.B " substr($0, 3, n - 1) "\n" text; next }
        /^  / { if (!verbatim) print ".nf"; verbatim = 1; print; next }
        { fill(); print }
        END { fill() }'
}

# section COMMAND TITLE: one list of options.
section() {
    "$veridmd" "$1" --help | sed -n "/^$2:/,/^\$/p" | sed 1d | markup
}

cat <<END
.TH VERIDMD 1 "" "$("$veridmd" --version)" "User Commands"
.SH NAME
veridmd \\- verify Dynamic Mode Decomposition in exact and ball arithmetic
.SH SYNOPSIS
$("$veridmd" --help | sed 1q | markup)
.SH DESCRIPTION
$("$veridmd" --help | sed 1,2d | markup)
.SH COMMANDS
END
for command in $("$veridmd" --help | awk '/^  [a-z]+  / { print $1 }'); do
    echo ".SS $command"
    "$veridmd" "$command" --help | sed -e '/^Reading the data:/,/^$/d' -e '/^Output:/,/^$/d' | markup
done
cat <<END
.SH READING THE DATA
$(section dmd 'Reading the data')
These apply to pinv, dmd, predict, identify and audit.
.SH OUTPUT
$(section dmd Output)
Results go to standard output; notes, progress and errors to standard error.
.SH MPI
veridmd\\-mpi, where it is built, takes the same arguments under mpirun, and shares the states of
dmd, predict and audit out among the processes. See docs/mpi.md in the full manual.
.SH ENVIRONMENT
.TP
.B VERIDMD_PROOFS
The folder that check \\-\\-paper reads, in place of the installed one.
.TP
.B VERIDMD_HISTORY
The file in which the calculator keeps its lines, in place of ~/.veridmd_history. If empty, none are kept.
.SH SEE ALSO
The full manual, in $(echo "$2" | escape).
END
