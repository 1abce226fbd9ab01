#!/usr/bin/env bash
# dmd and predict with --rank.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

two_modes=$SOURCE_DIR/examples/two-modes.npy

# X = diag(3, 2, 1), so the truncated A is the leading block of Z, over those singular values.
x='[3 0 0; 0 2 0; 0 0 1]'
z='[1 0 5; 0 4 6; 7 8 9]'
gives 0 '[.eigenvalues[].re | number] | near(.[0]; 2; 1e-15) and near(.[1]; 1/3; 1e-15)' \
    dmd "$x" --next "$z" --rank 2
prints 0 '~0.333333333333333333333333333333' dmd "$x" --next "$z" --rank 2 --digits 30
gives 0 '[.singular_values[] | number] == [3, 2, 1] and near(.residual | number; 142 | sqrt; 1e-14)' \
    dmd "$x" --next "$z" --rank 2 --show singular-values,residual
gives 0 '.eigenvalues[0] | near(.re | number; 0.98 * (0.5 | cos); 1e-14)' dmd "$two_modes" --rank 2
gives 0 '(.modes | length) == 80 and (.amplitudes | length) == 2' \
    dmd "$two_modes" --rank 2 --show modes,amplitudes

says 2 'X has exact rank 1' dmd '[1 3 9 27; 3 9 27 81; 7 21 63 189]' --rank 2
says 2 'ranks that work: 1, 3' dmd '[3 0 0; 0 2 0; 0 0 2]' --next "$z" --rank 2
says 3 '--max-bits' dmd "$two_modes" --rank 4 --max-bits 64
gives 0 '.eigenvalues | length == 1 and .[0].multiplicity == 2 and near(.[0].re | number; 2; 1e-15)' \
    dmd '[4 0 0; 0 2 0; 0 0 1]' --next '[8 1 0; 0 4 0; 0 0 1]' --rank 2

# An eigenvalue that is 0, or far below the others.
gives 0 '.modes == [["0", "1"], ["1", "0"]]' dmd '[1 0 0 0; 1 0.5 0.25 0.125]' --rank 2 --show modes
gives 0 '.modes == [["1", "0"], ["0", "1"]]' \
    dmd '[1 0; 0 1]' --next '[1 0; 0 1e-150]' --rank 2 --show modes
gives 0 '.modes[1][1] | number == 1' dmd "$x" --next '[3 0 0; 0 1e-150 0; 0 0 1]' --rank 2 --show modes
prints 3 '--max-bits' dmd "$x" --next '[3 0 0; 0 1e-2000 0; 0 0 1]' --rank 2 --show modes
gives 0 '.modes[1][1] | number == 1' \
    dmd "$x" --next '[3 0 0; 0 1e-2000 0; 0 0 1]' --rank 2 --show modes --max-bits 16000

veridmd dmd "$two_modes" --rank 4 --threads 1 --format json >one.json
veridmd dmd "$two_modes" --rank 4 --threads 3 --format json >three.json
check "the thread count changes nothing" cmp -s one.json three.json

# x0 is 1e40 times the mode of the eigenvalue 2, plus two modes of length 10 in the second state.
for parts in amplitudes modes,amplitudes; do
    gives 0 '.amplitudes[1] | number == 10' \
        dmd '[0 1 1 2; 20 10 30 40; 1e40 2e40 4e40 8e40]' --show $parts
done

line='[1 2 3; 0 0 0]'
gives 0 '. == {in_span: true, trajectory: [["5", "8", "64/5"], ["0", "0", "0"]]}' \
    predict "$line" --from '[5 0]' --steps 2
gives 0 '.in_span == false and .trajectory == [["1", "8/5"], ["1", "0"]]' \
    predict "$line" --from '[1; 1]' --steps 1
gives 0 '.trajectory == [["1", "12/5"], ["1", "0"]]' \
    predict "$line" --from '[1 1]' --steps 1 --transform '[1 0; 1 1]'
gives 0 '[.trajectory[][1] | number] | near(.[1]; 2; 1e-15) and near(.[2]; 7/3 + 4; 1e-14)' \
    predict "$x" --next "$z" --rank 2 --from '[1 1 1]' --steps 1
says 0 'as columns' predict '[1; 2]' --rows --from 1 --steps 1 --format csv
says 2 'singular' predict "$line" --from '[1 1]' --steps 1 --transform '[1 1; 1 1]'
says 2 'x0 is 1 x 3' predict "$line" --from '[1 1 1]' --steps 1

# table ROWS COLUMNS EXPRESSION: in i, k and noise().
table() {
    awk -v rows="$1" -v columns="$2" '
        function noise() { seed = (seed * 16807 + 1) % 2147483647; return seed / 2147483647 - 0.5 }
        BEGIN { for (i = 0; i < rows; i++) {
            for (k = 0; k < columns; k++) printf "%.17g ", '"$3"'
            print "" } }'
}

# Z = D X, so the eigenvalues lie between the least and the largest entry of the diagonal D.
table 30 16 'noise()' >x.txt
table 30 16 'noise() * 1e-100 * (1 + i)' >z.txt
for reading in --quiet --as-double; do
    gives 0 '(.eigenvalues | length) == 3 and all(.eigenvalues[]; .re | number | . > 1e-100 and . < 3e-99)' \
        dmd x.txt --next z.txt --rank 3 --show eigenvalues "$reading"
done
table 16 40 '(i != 5) * noise()' >dead.txt
gives 0 'all(.modes[5][]; . == "0" or . == {re: "0", im: "0"} or . == {mid: "0", rad: "0"} or .re.rad? == "0")' \
    dmd dead.txt --as-double --rank 3 --show modes

finish
