#!/usr/bin/env bash
# Tables that are large enough to be held as decimals, and files that are too large to be read.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# Whole numbers over 1000, so that entry (i, k) is exactly a_i + b_i (-1)^k + c_i 0.8^k. The DMD has
# the eigenvalues 1, -1 and 0.8, which the nearest doubles miss at the 17th digit.
awk 'BEGIN {
    for (i = 1; i <= 2000; i++)
        for (k = 0; k < 12; k++) {
            value = (i * 37 % 101 + (i * i % 89 - 44) * (k % 2 ? -1 : 1)) * 10 ^ k
            value += (i * i * i % 97) * 8 ^ k
            printf "%.0fe-%d%s", value, k + 3, k < 11 ? "," : "\n"
        }
}' >decimals.csv

# has_eigenvalues: the last report has those three, to 30 places.
has_eigenvalues() {
    json_holds 0 '[.eigenvalues[].re | .mid? // . | ltrimstr("-")] |
        length == 3 and all(test("^(1\\.0{30}|0\\.9{30}|0\\.80{30}|0\\.79{30})"))'
}

finds_them() {
    run dmd "$@" --rank 3 --digits 40 --format json
    check "dmd $* has the eigenvalues of the exact decimals" has_eigenvalues
}

finds_them decimals.csv
finds_them decimals.csv --delay 2
finds_them - <decimals.csv
finds_them - < <(cat decimals.csv)
awk '{ print "s" NR "," $0 }' decimals.csv | sed '1i name,a,b,c,d,e,f,g,h,i,j,k,l' >labelled.csv
finds_them labelled.csv --columns b:end
sed '7s/e-3,/\/1000,/; 900s/e-8,/000000000000000000000000e-32,/' decimals.csv >odd.csv
finds_them odd.csv

run dmd decimals.csv --as-double --rank 3 --digits 40 --format json
check "the nearest doubles have other eigenvalues" json_holds 0 \
    '[.eigenvalues[].re.mid | test("^0\\.(80{30}|79{30})")] | any | not'

sed '300s/e-8,/e-8x,/' decimals.csv >damaged.csv
says 2 "damaged.csv:300: row 300, column 6:" dmd damaged.csv --rank 3
sed '300s/e-8,/e-8,1,/' decimals.csv >ragged.csv
says 2 "ragged.csv:300: 13 values, but the rows above have 12" dmd ragged.csv --rank 3

if truncate -s 9G sparse.csv 2>/dev/null; then
    run dmd sparse.csv
    check "a file of 9 GB is refused from its size" grep -q "beyond the limit of 8 GB" stderr
else
    skip "the file system has no sparse files"
fi

finish
