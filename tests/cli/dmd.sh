#!/usr/bin/env bash
# The dmd command without truncation.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

gives 0 '.matrix == [["8/5", "0"], ["0", "0"]] and .charpoly == ["-8/5", "1"]' dmd '[1 2 3; 0 0 0]'
gives 0 '[.states, .snapshots, .rank, .closed, .consistent] == [2, 3, 1, true, false]' \
    dmd '[1 2 3; 0 0 0]'
prints 0 '[ 0  0 ] / 5' dmd '[1 2 3; 0 0 0]'
gives 0 '.matrix == [["8/5", "0"], ["0", "0"]]' dmd '[1 0; 2 0; 3 0]' --rows
gives 0 '.closed == false and .consistent' dmd '[1 0; 0 1]'
gives 0 '.rank == 0 and .charpoly == ["1"] and .eigenvalues == []' dmd '[0 0 0; 0 0 0]'

rotation='[1 0 -1 0 1; 0 1 0 -1 0]'
gives 0 '.rank == 2 and ([.eigenvalues[] | [.re, .im]] | sort) == [["0", "-1"], ["0", "1"]]' \
    dmd "$rotation"
gives 0 '.rank == 1 and .eigenvalues == [{re: "3", im: "0", multiplicity: 1}]' \
    dmd '[1 3 9 27; 3 9 27 81; 7 21 63 189]'
gives 0 '.matrix == [["0", "0"], ["0", "0"]] and .consistent == false' dmd '[1 0 -1 0 1; 2 0 -2 0 2]'
prints 0 'no linear map fits' dmd '[1 0 -1 0 1; 2 0 -2 0 2]'
gives 0 '.eigenvalues[0].re == "-1/2"' dmd '[4 -2 1]'
prints 0 '~-0.69314718' dmd '[4 2 1]' --step 1
gives 0 '.eigenvalues[0] | .re == "1" and .im == "1"' dmd '[1 1+i 2i]'

# The Fibonacci numbers grow by the golden ratio.
fibonacci='[1 1 2 3; 1 2 3 5]'
gives 0 '.eigenvalues[0].re.mid == "1.61803398874989484820458683437"' dmd "$fibonacci" --digits 30
gives 0 '.charpoly == ["-1", "-1", "1"] and (has("matrix") or has("modes") | not)' \
    dmd "$fibonacci" --show charpoly

gives 0 '.modes == [["0", "1"], ["1", "0"]] and .amplitudes == ["7", "5"]' \
    dmd '[5 10 20; 7 21 63]' --show modes,amplitudes
gives 0 '.eigenvalues == [{re: "2", im: "0", multiplicity: 2}]' dmd '[1 0; 0 1]' --next '[2 1; 0 2]'
prints 0 'no eigenbasis' dmd '[1 0; 0 1]' --next '[2 1; 0 2]'

prints 0 'eigenvalues[0]' dmd "$fibonacci" --format csv --step 1
prints 0 '{\sim}1.6180339887498948482' dmd "$fibonacci" --format latex --step 1

repeated=(dmd '[1 0 0; 0 2 0; 0 0 3]' --next '[2 0 0; 0 4 0; 0 0 9]' --show eigenvalues)
run "${repeated[@]}" --format csv -o all.csv
check "a list of eigenvalues has its repeats" test "$(cat stdout all.csv | xargs)" = '3 2 2 3 2 2'
veridmd "${repeated[@]}" --format json >report.json
says 2 'listed once' pinv report.json:eigenvalues
says 2 'eigenbasis' dmd '[1 0; 0 1]' --show modes -o modes.csv

# An n x n matrix of these would have 4e8 entries.
seq 20000 | awk '{ print $1 "," 2 * $1 "," 4 * $1 }' >tall.csv
gives 0 '.eigenvalues[0].re == "2" and (has("matrix") | not)' dmd tall.csv --labels no
says 2 'limit' dmd tall.csv --labels no --show matrix

prints 0 'noise' dmd "$SOURCE_DIR/examples/two-modes.npy" --show charpoly

finish
