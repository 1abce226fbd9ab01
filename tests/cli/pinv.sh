#!/usr/bin/env bash
# The pinv command.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

prints 0 '[ 2  2 ] / 10' pinv '[1 2; 1 2]'
gives 0 '. == {rank: 1, pinv: [["1/10", "1/10"], ["1/5", "1/5"]]}' pinv '[1 2; 1 2]'
gives 0 '.pinv == [[{re: "1/2", im: "0"}, {re: "0", im: "-1/2"}]]' pinv '[1; i]'
gives 0 '.pinv == [["1", "0"], ["0", "1125899906842624"]]' pinv '[1 0; 0 1/1125899906842624]'
gives 0 '. == {rank: 1, pinv: [["1/10", "3/10"], ["3/10", "9/10"]]}' pinv '[0.1 0.3; 0.3 0.9]'
gives 0 '.rank == 2' pinv '[0.1 0.3; 0.3 0.9]' --as-double
gives 0 '. == {rank: 0, pinv: [["0", "0"], ["0", "0"], ["0", "0"]]}' pinv '[0 0 0; 0 0 0]'
gives 0 '.pinv == [["-1/2", "0"], ["0", "1/4"]]' pinv '[-2 0; 0 4]'
gives 0 '.pinv == [["-1/4"]]' pinv -4

prints 0 '1/5,1/5' pinv '[1 2; 1 2]' --format csv
prints 0 '\frac{1}{5} & \frac{1}{5}' pinv '[1 2; 1 2]' --format latex
gives 0 '.rank == 1' pinv - <<<$'1,2\n2,4'

# Fractions too long to read give way to decimals and a pointer to the exact form.
long='[1.234567890123 2.345678901234 3.1; 4.456789012345 5.5 6.678901234567; 7.7 8.890123456789 1]'
prints 0 '~' pinv "$long"
prints 0 '-o ' pinv "$long"

# The last column is the sum of the first two, as double rounds it.
awk 'BEGIN { for (i = 1; i <= 40; i++) {
    for (j = 1; j <= 9; j++) printf "%.17g ", sin(i * i * j + j * j); printf "%.17g\n", sin(i * i + 1) + sin(2 * i * i + 4) } }' >sum.txt
says 0 'try --rank 9' pinv sum.txt
gives 0 '.rank == 9 and .truncated' pinv sum.txt --rank numerical
prints 0 'rank  9 (truncated)' pinv sum.txt --rank 9
check 'and that rank gets no note' test ! -s stderr
prints 0 '~0.3333333333' pinv '[3 0; 0 1]' --rank 0.9
run pinv '[1 1; 1 1.00000000000000000000000000001]'
check 'an exact matrix gets no note' test ! -s stderr
says 2 'exact rank 1' pinv '[1 2; 1 2]' --rank 2
says 2 '--certificate is for exact' pinv '[1 2]' --rank 1 --certificate c.claim

finish
