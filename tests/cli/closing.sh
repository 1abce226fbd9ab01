#!/usr/bin/env bash
# The advice that closes the report of dmd, on data whose rank and noise are known.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# table ROWS COLUMNS FORMAT EXPRESSION: in i and k. noise() is uniform, of mean square 1/12.
table() {
    awk -v rows="$1" -v columns="$2" -v format="$3 " '
        function noise() { seed = (seed * 16807 + 1) % 2147483647; return seed / 2147483647 - 0.5 }
        function single(x,    unit) {
            for (unit = 1; x * x < unit * unit && x != 0;) unit /= 2
            return int(x / unit * 2 ^ 23) * unit / 2 ^ 23
        }
        BEGIN { for (i = 1; i <= rows; i++) {
            for (k = 0; k < columns; k++) printf format, '"$4"'
            print "" } }'
}

wave='0.95 ^ k * cos(i * i - 0.3 * k)'
table 200 30 %.17g "$wave + cos(3 * i * i + 0.8 * k) + sin(i) * 0.98 ^ k + 0.035 * noise()" >noisy.txt
table 32 15 %.17g "single($wave)" >single.txt
table 32 15 %.4f "$wave" >decimals.txt
table 32 15 %g "$wave" >digits.txt
table 40 15 %.17g 'sin(i) * cos(0.3 * k) + cos(i * i) * cos(0.8 * k)' >standing.txt
table 2 60 %.17g "$wave" >wide.txt

gives 0 '.rank == 29 and .consistent and .advised_rank == 5 and
    (.advice | test("rank 5 plus noise of about .*24 of the 29"))' dmd noisy.txt --show singular-values
gives 0 '.advised_rank == 5' dmd noisy.txt --rank 12
prints 0 'try --rank 5' dmd noisy.txt --rank 12
gives 0 '.advised_rank == null and .advice == null' dmd noisy.txt --rank 5
prints 0 'float32 rounding, which would make up 12 of the 14' dmd single.txt
says 0 'try --rank 2' dmd single.txt --show eigenvalues --format csv
prints 0 'rank 2 plus the rounding of its decimals' dmd decimals.txt
prints 0 'rank 2 plus the rounding of its decimals' dmd digits.txt

gives 0 '.advised_rank == null and (.advice | test("--delay 2"))' dmd standing.txt
prints 0 'try --delay 2' dmd standing.txt --rank 2
gives 0 '.advice == null' dmd standing.txt --rank 4 --delay 2
prints 0 'try --delay 2' dmd '[0 1 1 2 3 5 8]'
prints 0 'try a larger --delay' dmd '[0 0 1 1 2 4 7 13 24]' --delay 2
gives 0 '.advice == null' dmd '[0 1 1 2 3 5 8]' --delay 2
gives 0 '.advice == null' dmd '[1 2]' --next '[3 1]'
gives 0 '.consistent == false and .advice == null' dmd wide.txt

finish
