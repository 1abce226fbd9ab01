#!/usr/bin/env bash
# The identify command.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

f='[["0", "1"], ["-2", "-3"]]'

# record METHOD: three steps, into METHOD.csv.
record() {
    veridmd simulate --system '[0 1; -2 -3]' --x0 '[1 0]' --steps 3 --method "$1" --step 1/10 \
        -o "$1.csv" >/dev/null
}

for method in euler implicit-euler implicit-midpoint trapezoidal; do
    record $method
    gives 0 "[.verdict, .count, .system] == [\"unique\", \"1\", $f]" \
        identify $method.csv --method $method --step 1/10
done

record heun
heun=(identify heun.csv --method heun --step 1/10)
gives 0 "[.verdict, .count, .system, .candidates[0]] == [\"ambiguous\", \"4\", $f, $f]" "${heun[@]}"
gives 0 '[.candidates[1:][] | flatten | map(tonumber)] | sort ==
    [[-36, -17, 34, 15], [-20, -1, 2, -17], [16, 17, -34, -35]]' "${heun[@]}"
gives 0 ".verdict == \"unique\" and .candidates == [$f]" "${heun[@]}" --radius 5
gives 1 '.verdict == "none"' "${heun[@]}" --radius 1
gives 0 '.count == "4" and (.candidates | length) == 2' "${heun[@]}" --candidates 2
prints 0 'candidate 4' "${heun[@]}"
prints 0 'candidate 4' "${heun[@]}" --format latex
gives 0 '.candidates == [[["0"]], [["-20"]]]' identify '[1 1]' --method heun --step 1/10
prints 0 'candidates[1][0][0],exact,-20' identify '[1 1]' --method heun --step 1/10 --format csv

gives 1 '[.verdict, .count] == ["none", "0"]' identify '[4 -2 1]' --method exact --step 1
gives 0 '[.verdict, .count] == ["unique", "1"]' identify '[4 2 1]' --method exact --step 1
prints 0 '[ ~0.69314718055994530942  ~-1.5707963267948966192 ]' \
    identify '[1 0 -4; 0 2 0]' --method exact --step 1
gives 0 '.count == "infinite"' identify '[1 0 -4; 0 2 0]' --method exact --step 1

gives 0 '.verdict == "partial" and .system == [["1", "0"], ["0", "0"]]' \
    identify '[1 2 4; 0 0 0]' --method euler --step 1
prints 0 'more snapshots' identify '[1 2 3; 0 0 0; 0 0 1]' --method euler --step 1
prints 0 'residual' identify '[1 0.9 0.811 0.73]' --method euler --step 1

# Each F with eigenvalues 0 and -2 has the step matrix I.
gives 0 '.count == "infinite"' identify '[1 0; 0 1]' --next '[1 0; 0 1]' --method heun --step 1
# Both roots of R(z) = 1e40 lie within 1e-19 of the double pole.
gives 0 '.count == "2"' identify '[1 0; 0 1]' --next '[1e40 1; 0 1e40]' --method sdirk2 --step 1

# Roots whose moduli are equal, or nearer than the first working precision shows.
for digits in 1 3 20 60; do
    # R(z) = 1 - 1e-25 z + z^2 = 2 at about 1 + 5e-26 and -1 + 5e-26; and the mirror image.
    gives 0 '(.system[0][0] | number) < 0' identify '[1 2]' --step 1 --digits $digits \
        --method '[0 0; 1 0; -1.0000000000000000000000001 1]'
    gives 0 '(.system[0][0] | number) > 0' identify '[1 2]' --step 1 --digits $digits \
        --method '[0 0; 1 0; -0.9999999999999999999999999 1]'
    # R(z) = 1 + z^2 = 3 at two roots of one modulus.
    gives 0 '(.system[0][0] | number) < 0' identify '[1 3]' --step 1 --digits $digits \
        --method '[0 0; 1 0; -1 1]'
    # The principal logarithm of -1 + 1e-60 i, though the next is hardly further from 0.
    gives 0 '.count == "2" and (.system[1][0] | number) > 2' identify '[1 0; 0 1]' \
        --next '[-1 -1e-60; 1e-60 -1]' --method exact --step 1 --radius 4 --digits $digits
done
says 3 '--max-bits' identify '[1 0; 0 1]' --next '[-1 -1e-60; 1e-60 -1]' --method exact --step 1 \
    --radius 4 --digits 1 --max-bits 64

# The eigenvalues +-sqrt(2) + i (1 -+ 1e-50 sqrt(2)) share a minimal polynomial, and their order is
# that of the candidates.
near_twins='[0 2 -1 2e-50; 1 0 1e-50 -1; 1 -2e-50 0 2; -1e-50 1 1 0]'
signs_of_candidates() {
    veridmd identify '[1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]' --next "$near_twins" --method heun \
        --step 1 --digits "$1" --format json | jq -c '[.candidates[][0][1].mid | startswith("-")]'
}
lists_alike() {
    signs_of_candidates 1 >stdout && grep -q true stdout && signs_of_candidates 60 | cmp -s - stdout
}
check "the order of the candidates does not depend on the digits" lists_alike

flow=(--method exact --step 1)
gives 0 '.count == "infinite" and near(.system[0][1] | number | fabs; 3.141592653589793; 1e-14) and
    near(.system[0][1] | number; -(.system[1][0] | number); 1e-14)' \
    identify '[1 0 0; 0 1 0; 0 0 1]' --next '[-1 0 0; 0 -1 0; 0 0 1]' "${flow[@]}"

prints 1 'eigenvalue -1 has no real root' identify '[1 -1]' --method heun --step 1
prints 1 'eigenvalue -2 has no real' identify '[1 0; 0 1]' --next '[3 0; 0 -2]' "${flow[@]}"
prints 1 'eigenvalue 0 has no root' identify '[1 0]' --method implicit-euler --step 1
prints 1 'has a Jordan' identify '[1 0; 0 1]' --next '[1/2 1; 0 1/2]' --method heun --step 1
prints 1 'R(z) = 1' identify '[1 0; 0 1]' --method '[0 0; 0 0; 1 -1]' --step 1

# refuted EIGENVALUE ARGS...; left_open ARGS...
refuted() {
    gives 1 "[.verdict, .count, .eigenvalue.re] == [\"none\", \"0\", \"$1\"]" identify "${@:2}"
}
left_open() {
    gives 0 '.verdict == "partial" and .eigenvalue == null' identify "$@"
}
refuted 0 '[1 0; 0 0]' "${flow[@]}"
prints 1 'a flow never reaches 0' identify '[1 0; 0 0]' "${flow[@]}"
refuted 3 '[1 3; 0 0]' "${flow[@]}" --radius 1
# A rotation by pi uses the free dimension, and each further negative eigenvalue needs its own.
left_open '[1 -1; 0 0]' "${flow[@]}"
refuted -1 '[1 0; 0 1; 0 0]' --next '[-1 1; 0 -1; 0 0]' "${flow[@]}"
left_open '[1 0; 0 1; 0 0; 0 0]' --next '[-1 1; 0 -1; 0 0; 0 0]' "${flow[@]}"
gives 1 '.verdict == "none"' identify '[1 0; 0 1; 0 0]' --next '[-1 0; 0 -2; 0 0]' "${flow[@]}"
# Heun's method splits a block of size 3 at its branch point into sizes 2 and 1.
left_open '[1 0; 0 1; 0 0]' --next '[1/2 1; 0 1/2; 0 0]' --method heun --step 1
refuted 1/2 '[1 0 0; 0 1 0; 0 0 1; 0 0 0]' --next '[1/2 1 0; 0 1/2 1; 0 0 1/2; 0 0 0]' \
    --method heun --step 1
# Not closed. A has the eigenvalue 0 in both, but only the second has its eigenvector in span X.
left_open '[1 0; 0 1]' "${flow[@]}"
refuted 0 '[1 0; 0 1; 0 0]' --next '[0 0; 0 0; 1 0]' "${flow[@]}"

says 2 '--method' identify '[1 1]' --step 1

# The least-squares A is the identity on span X, though Z leaves it.
gives 0 '.verdict == "partial"' identify '[1 1; 0 0]' --next '[1 1; 1 -1]' --method '[0; 0]' --step 1
gives 1 '.verdict == "none"' identify '[1 1; 0 0]' --next '[1 1; 1 1]' --method '[0; 0]' --step 1
gives 0 '.candidates == []' identify '[0 0; 0 0]' --method heun --step 1
# Two states in very different units are both signal.
veridmd check -e '[1e12 * exp(-(0:29)/20); 1e-6 * exp(-3*(0:29)/20)]' -o units.npy >/dev/null 2>&1
gives 0 '.advised_rank == null and .rank == 2' identify units.npy --method exact --step 0.1

finish
