#!/usr/bin/env bash
# What audit makes of modes and of other models, and what it advises.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# table ROWS COLUMNS EXPRESSION: of i, k and a seeded noise() between -1 and 1.
table() {
    awk -v rows="$1" -v columns="$2" '
        function noise() { seed = seed * 16807 % 2147483647; return seed / 1073741823.5 - 1 }
        function single(x, unit) {
            unit = 2 ^ (int(log(x < 0 ? -x : x) / log(2) + 200) - 223)
            return sprintf("%.0f", x / unit) * unit
        }
        function heat(x, t, j, sum) {
            for (j = 1; j <= 40; j++) sum += exp(-j * j * t) * sin(j * x) / j
            return sum
        }
        BEGIN {
            seed = 7
            for (i = 0; i < rows; i++)
                for (k = 0; k < columns; k++)
                    printf "%.17g%s", '"$3"', k + 1 < columns ? "," : "\n"
        }'
}

# spectrum ARGS...: the eigenvalues of that DMD, in mine.npy.
spectrum() {
    veridmd dmd "$@" --show eigenvalues -o mine.npy >/dev/null 2>&1
}

yours='.algorithms[-1]'

# A = P diag(9/10, 1/2) P^-1 for P = [1 1; 0 1].
decay='[2 1.4 1.06 0.854; 1 0.5 0.25 0.125]'
gives 0 "$yours.mode_digits == 20 and .algorithms[0].mode_digits > 13 and .mode_kind == \"exact\"
    and .explanation == null and .advised_rank == null" audit "$decay" --modes '[3i -2; 3i 0]'
gives 1 "$yours.mode_digits == 5.6" audit "$decay" --modes '[1 1; 2e-6 1]' \
    --eigenvalues '[0.9 0.5]' --min-digits 6
gives 1 "$yours | .mode_digits == 20 and .amplitude_digits == 3.6" \
    audit "$decay" --modes '[2 1; 0 1]' --amplitudes '[0.5001 1]' --min-digits 6
gives 0 '[.algorithms[].amplitude_digits > 13] == [true, true, true]' \
    audit '[1 0 0; 1 2 4]' --modes '[1 0; 0 1]' --amplitudes '[1 1]'
gives 0 '.advice | contains("of the amplitudes; the eigenvalues have 20")' \
    audit "$decay" --eigenvalues '[0.9 0.5]' --modes '[1 1; 0 1]' --amplitudes '[1 7]'
says 0 'not in the order' audit "$decay" --modes '[1 1; 0 1]' --eigenvalues '[0.5 0.9]'
mispaired='.advice | contains("beside the wrong eigenvalues")'
gives 0 "$mispaired" audit "$decay" --modes '[1 1; 0 1]' --eigenvalues '[0.5 0.9]'
gives 0 "$mispaired | not" audit "$decay" --modes '[1 1; 1 0]' --eigenvalues '[0.5 0.9]'
gives 0 "$yours | .digits == 20 and [.eigenvalues[].re] == [0.9, 0.5]" \
    audit "$decay" --eigenvalues '[0.5 0; 0 0.9]'
says 2 'diagonal' audit "$decay" --eigenvalues '[0.5 1; 0 0.9]'
says 2 'give --modes too' audit "$decay" --amplitudes '[1 1]'
says 2 'a row or a column of 2' audit "$decay" --modes '[1 1; 0 1]' --amplitudes '[1 1 1]'
says 2 'yours fit --delay 3' audit "$decay" --modes '[1; 1; 1; 1; 1; 1]'
says 2 'give --eigenvalues' audit "$decay" --step 0.1
# A Jordan block in the first two states, and a double eigenvalue that only balls can see.
jordan='[0 1 2 3; 1 1 1 1; 1 2 4 8]'
gives 0 "$yours | .mode_digits == 6.6 and .amplitude_digits == 20" \
    audit "$jordan" --modes '[1 0 0; 0 1 0; 2e-7 0 1]' --amplitudes '[0 1 1]'
double=('[3 0 0; 0 2 0; 0 0 1]' --next '[6 0 0; 0 4 0; 6 0 1]' --rank 2)
gives 0 "$yours | .mode_digits == 20 and .amplitude_digits == 20" \
    audit "${double[@]}" --modes '[1 1; 1 -1; 1 1]' --amplitudes '[1.5 1.5]'
gives 0 "$yours.mode_digits < 1" audit "${double[@]}" --modes '[1 0; 0 1; 2 0]'
says 3 'may be 0' audit '[1 0 0; 0 1 0; 0 0 0]' --modes '[1 0; 0 1; 0 0]'
prints 0 'subspaces' audit '[1 0 0; 0 1 0; 0 0 1]' --next '[2 0 0; 0 2.000000000001 0; 0 0 1]' \
    --modes '[1 1 0; 1 -1 0; 0 0 1]' --min-digits 15

# X = [1; 0] and Z = [2; 1], so the exact mode is Z and the projected one X.
open='[1 2; 0 1]'
gives 0 ".mode_kind == \"exact\" and $yours.digits == 20" audit "$open" --modes '[4; 2]' --projected
gives 0 ".mode_kind == \"projected\" and $yours.digits == 20" audit "$open" --modes '[3; 0]'
says 0 'projected' audit "$open" --matrix '[2 0; 0 0]' --modes '[2; 1]' --min-digits 15
gives 0 '.explanation == "--fit first"' audit "$open" --modes '[2; 1]' --amplitudes '[0.4]'

rates='[-1.0536051565782630 -6.9314718055994531]'
gives 0 "$yours.digits > 15" audit "$decay" --eigenvalues "$rates" --step 0.1
gives 0 '.explanation == "--step 0.1"' audit "$decay" --eigenvalues "$rates"
gives 0 '.explanation == "without --step"' audit "$decay" --eigenvalues '[0.9 0.5]' --step 2

# All n eigenvalues of A, of which those beyond the rank must be 0.
gives 0 "$yours.digits == 9.6" audit '[1 2 4; 1 2 4]' --eigenvalues '[2e-10 2]' --rank 1
says 2 'rerun with --rank 1' audit '[1 2 4; 1 2 4]' --eigenvalues '[2 0]'

gives 0 '.cause == "conjugate" and .explanation == null and .explained_digits == 20' \
    audit '[1 2i -4]' --eigenvalues '[-2i]'

table 30 60 'sin(0.2 * i) * cos(0.3 * k) + cos(0.5 * i) * cos(0.8 * k + 1)' >standing.csv
spectrum standing.csv --delay 2 --rank 4
gives 1 '.explanation == "--delay 2" and .advised_rank == null and .explained_digits > 14
    and (.advice | contains("--rank") | not)' audit standing.csv --eigenvalues mine.npy --min-digits 8
prints 0 'trust your result' audit standing.csv --eigenvalues mine.npy --delay 2 --min-digits 14
prints 0 'try --delay' audit standing.csv
table 1 80 'cos(0.3 * k) + cos(0.8 * k + 1)' >series.csv
says 2 'rerun with --delay 4' audit series.csv --eigenvalues mine.npy

waves='cos(0.2 * i - 0.3 * k) + 0.99 ^ k * cos(0.5 * i - 0.8 * k) + 0.97 ^ k'
table 120 30 "$waves + 0.01 * noise()" >noisy.csv
gives 0 '.rank == 29 and .advised_rank == 5 and (.advice | test("trust.*rank 5 plus noise"))' \
    audit noisy.csv
gives 0 '.advised_rank == null and (.advice | test("suits it\\.$"))' audit noisy.csv --rank auto
gives 0 '.advised_rank == 5' audit noisy.csv --rank 2
for options in '--center' '--tls 5' '--tls 7' '--delay 3' '--center --delay 2' '--rows'; do
    # shellcheck disable=SC2086 # several words
    spectrum noisy.csv --rank 5 $options
    gives 0 ".explanation == \"$options\"" audit noisy.csv --eigenvalues mine.npy
done
spectrum noisy.csv --rank 5
gives 0 '.explanation == "without --center"' audit noisy.csv --eigenvalues mine.npy --center
veridmd dmd noisy.csv --rank 5 --show matrix -o matrix.npy >/dev/null 2>&1
gives 0 '.explanation == "--rank 5"' audit noisy.csv --matrix matrix.npy
gives 0 '.cause == "different_computation" and (.advice | contains("forward-backward"))' \
    audit noisy.csv --eigenvalues '[0.71234567 0.51234567 0.31234567 0.21234567 0.11234567]'
gives 0 '.cause == "short_numbers"' audit '[3 1 1/3]' --eigenvalues '[0.33333]'
gives 0 '.cause == "single_precision"' audit '[1 2/3]' --eigenvalues '[11184813/16777216]'
gives 0 '.cause == "single_precision_data"' audit '[1 2/3]' --eigenvalues '[11184811/16777216]'

table 40 15 'single(0.9 ^ k * sin(i + 1) + 0.7 ^ k * cos(0.3 * i))' >single.csv
gives 0 '.rank == 14 and .advised_rank == 2 and (.advice | contains("float32"))' \
    audit single.csv --as-double

# Singular values that fall smoothly into the rounding: the numerical rank has few digits.
table 40 41 'heat((i + 1) * 0.0766, 0.002 * k)' >heat.csv
for digits in 8 12; do
    gives 1 '.advised_rank > 3' audit heat.csv --as-double --rank 30 --min-digits "$digits"
    prints 0 'trust' audit heat.csv --as-double --rank "$(jq .advised_rank stdout)" \
        --min-digits "$digits"
done
prints 1 'No rank was found' audit heat.csv --as-double --rank 5 --min-digits 18

# The eigenvalue at input rank 2, from the certified DMD; the audit must find that rank itself.
driven=('[1 2 4 7 9 3; 0 1 5 2 2 8]' --inputs '[1 0 2 1 1]')
veridmd dmd "${driven[@]}" --rank 1 --input-rank 2 --show eigenvalues -o cut.npy >/dev/null 2>&1
gives 0 '.explanation == "--input-rank 2"' audit "${driven[@]}" --eigenvalues cut.npy
gives 0 '.cause == null' audit "${driven[@]}" --eigenvalues cut.npy --input-rank 2 --min-digits 12
gives 0 '.advice | contains("the rank is too low")' audit '[2 -2 2 -2 2; 1 1 1 1 1]' --rank 1

finish
