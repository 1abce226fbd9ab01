#!/usr/bin/env bash
# identify on rounded and noisy data: --rank, --delay and the closing advice.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

flow=(--method exact --step 0.1)

# has_rates LIST TOLERANCE: a filter, for a list of [re, im].
has_rates() {
    echo "[.rates[] | (.re, .im) | number] as \$found | ($1 | flatten) as \$true |
        (\$found | length) == (\$true | length) and
        all(range(\$true | length); near(\$found[.]; \$true[.]; $2))"
}

# The system of the paper's Section 4, from its flow in double.
awk 'BEGIN {
    for (i = 0; i < 10; i++)
        for (k = 0; k <= 100; k++) {
            decay = exp(-0.05 * k * (i % 5))
            x = i < 5 ? i + 1 + 4 * (1 - decay) * (i + 6) : decay * (i + 1)
            printf "%.17g%s", x, k < 100 ? "," : "\n"
        }
}' >paper.csv
paper=(identify paper.csv --as-double "${flow[@]}")
five=$(has_rates '[[0, 0], [-0.5, 0], [-1, 0], [-1.5, 0], [-2, 0]]' 1e-11)
gives 0 "$five and .verdict == \"unique\" and .residual_is_rounding and .advice == null and
    ([.system, .system[0], .basis, .basis[0] | length] == [5, 5, 10, 5]) and (has(\"matrix\") | not)" \
    "${paper[@]}" --rank 5
gives 0 "$five" "${paper[@]}" --rank numerical
gives 0 '.rank == 1' "${paper[@]}" --rank 0.5
gives 0 '[.matrix, .matrix[0] | length] == [10, 10]' "${paper[@]}" --rank 5 --show matrix
advises_five() {
    veridmd "$@" --format json 2>stderr | jq -e '.rank > 5 and .advised_rank == 5' >stdout &&
        grep -q 'rounding noise of double.*Use --rank 5' stderr
}
check "without a rank, the paper's data gets the warning" advises_five "${paper[@]}"
check "and so it does with too high a rank" advises_five "${paper[@]}" --rank 7

decay=(identify '[1 0.9 0.81 0.729; 0.1 0.09 0.081 0.0729]' --method euler --step 0.1)
gives 0 '.verdict == "unique" and .advised_rank == 1' "${decay[@]}" --as-double
prints 0 'Use --rank 1' "${decay[@]}" --as-double
prints 0 'at the rounding level of double' "${decay[@]}" --as-double
gives 0 "$(has_rates '[[-1, 0]]' 1e-14)" "${decay[@]}" --as-double --rank 1
gives 0 '[.advice, .residual_is_rounding, .basis, .rates] == [null, false, null, null]' "${decay[@]}"
prints 0 'no linear map fits' identify '[1 0.9 0.811 0.73]' --as-double --method euler --step 1

# waves STATES FORMAT NOISE: two damped waves, with the rates -0.1 +- 2i and -0.3 +- 5i.
waves() {
    awk -v n="$1" -v format="$2" -v noise="$3" 'BEGIN {
        seed = 1
        for (i = 1; i <= n; i++)
            for (k = 0; k <= 40; k++) {
                t = k / 10
                seed = seed * 16807 % 2147483647
                x = exp(-0.1 * t) * cos(2 * t + i) + exp(-0.3 * t) * cos(5 * t + i * i)
                printf format "%s", x + noise * (seed / 2147483647 - 0.5), k < 40 ? "," : "\n"
            }
    }'
}
four='[[-0.1, 2], [-0.1, -2], [-0.3, 5], [-0.3, -5]]'
waves 300 %.17g 0 >tall.csv
waves 300 %.17g 0.02 >noisy.csv
waves 4 %.6f 0 >short.csv
waves 1 %.17g 0 >probe.csv
for data in tall.csv noisy.csv; do
    gives 0 '.verdict == "partial" and .advised_rank == 4' identify $data --as-double "${flow[@]}"
done
asks_for_no_snapshots() {
    run identify tall.csv --as-double "${flow[@]}"
    grep -q 'rank 4' stdout && ! grep -q Record stdout
}
check "tall rounded data is not told to record more" asks_for_no_snapshots
gives 0 "$(has_rates "$four" 1e-12)" identify tall.csv --as-double "${flow[@]}" --rank 4
gives 0 "$(has_rates "$four" 0.01)" identify noisy.csv --as-double "${flow[@]}" --rank auto
gives 0 '.count == "1"' identify tall.csv --as-double "${flow[@]}" --rank 4 --radius 10
gives 1 '(.eigenvalue.im | number) > 0' identify tall.csv --as-double "${flow[@]}" --rank 4 --radius 3
prints 0 'rounding level of its decimals' identify short.csv "${flow[@]}"
prints 0 '--delay 2' identify probe.csv "${flow[@]}"
gives 0 "$(has_rates "$four" 1e-9)" identify probe.csv "${flow[@]}" --delay 4
gives 0 "$(has_rates "$four" 1e-11) and (.basis | length) == 9" \
    identify probe.csv "${flow[@]}" --delay 9 --rank 4

fibonacci=(identify '[0 1 1 2 3 5]' --method euler --step 1 --delay 2)
gives 0 '.system == [["-1", "1"], ["1", "0"]]' "${fibonacci[@]}" --certificate delayed.claim
gives 0 true check delayed.claim

run "${decay[@]}" --rank 1 -o parts.json
has_parts() {
    jq -e 'has("system") and has("basis") and has("rates")' parts.json >stdout
}
check "-o writes the system with its basis" has_parts

# Balls cannot tell a repeated eigenvalue from two close ones.
twins=(identify '[3 0 0; 0 2 0; 0 0 1]' --next '[6 0 0; 0 4 0; 0 0 1]' "${flow[@]}")
says 3 'leave it out' "${twins[@]}" --rank 2
gives 0 '.count == "infinite" and (.rates | length) == 3' "${twins[@]}" --rank 3

says 2 'exact rank 1' "${decay[@]}" --rank 2
says 2 'enclosed' "${decay[@]}" --rank 1 --certificate no.claim
says 2 'not of identify' "${decay[@]}" --center
says 2 'choose matrix' "${decay[@]}" --show modes

finish
