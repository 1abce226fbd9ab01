#!/usr/bin/env bash
# usage: bash record.sh PREFIX FOLDER. Stores in FOLDER what the release installed at PREFIX writes.
set -euo pipefail
prefix=$(realpath "$1")
here=$(realpath "$(dirname "$0")")
# shellcheck source=tests/release/runs.sh
. "$here/runs.sh"
cd "$2"
mkdir -p certificates matrices reports

veridmd() {
    "$prefix/bin/veridmd" "$@"
}

write_matrices() {
    for format in csv json tex npy npz mat mtx h5; do
        veridmd simulate --system '[0 1; 1/3 0]' --x0 '[-5/4 7e20]' --steps 2 -o "matrices/exact.$format"
        veridmd simulate --system '[1 0; 0 -1]' --x0 '[1 -1]' --steps 2 --method exact --step 1 \
            -o "matrices/enclosed.$format"
        veridmd pinv '[1 i; 0 3; 0 0]' -o "matrices/complex.$format"
        veridmd dmd '[0 1 -1; 1 -1 0]' --show eigenvalues -o "matrices/enclosed-complex.$format"
    done
    for format in json npz mat h5; do
        veridmd dmd '[1 4 14; 1 2 4]' --show eigenvalues,modes -o "matrices/parts.$format"
    done
}

write_certificates() {
    veridmd pinv '[1 2; 1 2; 3 6]' --certificate certificates/pinv.claim
    veridmd pinv '[1 i 2; 0 3 1-i]' --certificate certificates/pinv-complex.claim
    veridmd dmd '[1 2 3; 0 0 0]' --certificate certificates/dmd-closed.claim
    veridmd dmd '[1 2 3; 0 1 0; 1 0 0]' --certificate certificates/dmd-open.claim
    veridmd dmd '[1 i -1]' --certificate certificates/dmd-complex.claim
    veridmd identify '[1 1]' --method heun --step 1/10 --certificate certificates/identify.claim
    veridmd identify '[1 1 0; 0 1 3]' --method implicit-midpoint --step 1/10 \
        --certificate certificates/identify-implicit.claim
    veridmd dmd '[0 1 1 2 3]' --delay 2 --center --certificate certificates/dmd-model.claim
    veridmd check claims/theorems.claim --certificate certificates/theorems.claim
}

pasted_witnesses() {
    veridmd check claims/refuted.claim --format json |
        jq -r '.claims[] | "refute \"\(.title)\"\n\(.witness | rtrimstr("\n"))\nend"'
}

write_reports() {
    grep -v '^- ' runs.txt | while read -r name code arguments; do
        { replay "$name" "$arguments" || [ $? = "$code" ]; } >"reports/$name.json"
    done
}

# Each stored matrix, and each key of some reports that opens as one, with its entries.
readings() {
    {
        printf '%s\n' matrices/* reports/pinv.json
        printf '%s\n' matrices/parts.* | sed 's/.*/&:eigenvalues\n&:modes/'
        jq -r 'to_entries[] | select(.value | type == "array") | "\(input_filename):\(.key)"' \
            reports/{dmd-truncated,identify,rk,simulate}.json
    } | while read -r source; do
        if entries=$(entries_of "$source" 2>/dev/null); then
            echo "$source $entries"
        fi
    done
}

flags() {
    veridmd --help | awk '/^  [a-z]+  / { print $1 }' | while read -r command; do
        echo "$command $(flags_of "$command" | paste -sd ' ')"
    done
}

# The headers without comments, a declaration on each line.
declarations() {
    cc -E -I"$prefix/include" "$prefix/include/veridmd.h" |
        awk '/^# [0-9]/ { is_ours = $3 ~ /veridmd/; next } is_ours' | tr -s '\n ' ' ' |
        sed 's/__attribute__((visibility("default"))) //g; s/_Bool/bool/g; s/; */;\n/g' | sed 's/^ //' |
        awk '{ depth += gsub(/[{]/, "&") - gsub(/[}]/, "&"); printf "%s%s", $0, depth ? " " : "\n" }'
}

# A struct that is not opaque is declared again under another name, to compare the layouts.
layouts() {
    declarations | sed -n 's/^typedef struct { \(.*\); } \(.*\);$/\2 \1/p' | while read -r name fields; do
        echo "STRUCT($name, $fields;)"
        tr ';' '\n' <<<"$fields" | awk -v name="$name" '{ print "FIELD(" name ", " $NF ")" }'
    done
}

# Functions are named before they are declared again, so today's headers must have them.
interface() {
    sed 's/.*/FUNCTION(&)/' symbols.txt
    echo '/* NOLINTBEGIN(readability-redundant-declaration) */'
    declarations | grep -v -e 'enum {' -e 'struct {'
    echo '/* NOLINTEND(readability-redundant-declaration) */'
    layouts
    declarations | sed -n 's/.*enum { \(.*\) }.*/\1/p' | awk -F ', ' '{
        for (k = 1; k <= NF; k++) {
            value = k == 1 ? 0 : value + 1
            if (split($k, sides, " = ") == 2)
                value = sides[2]
            print "CONSTANT(" sides[1] ", " value ")"
        }
    }'
}

write_matrices >/dev/null
write_certificates >/dev/null
pasted_witnesses >claims/witnesses.claim
write_reports
readings >readings.txt
flags >flags.txt
nm -D --defined-only "$prefix/lib/libveridmd.so" | awk '{ print $3 }' >symbols.txt
interface >interface.inc
PYTHONPATH=$here/../../python PYTHONDONTWRITEBYTECODE=1 VERIDMD_LIBRARY=$prefix/lib/libveridmd.so \
    /usr/bin/python3 "$here/python_names.py" >python.txt
