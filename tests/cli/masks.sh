#!/usr/bin/env bash
# --drop-missing. The states that are kept are 2^k and 3^k, and the one between them has gaps.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"
# shellcheck source=tests/support/arrays.sh
. "$SOURCE_DIR/tests/support/arrays.sh"

diagonal='.states == 2 and .dropped_states == 1 and
    .matrix == [["2", null, "0"], [null, null, null], ["0", null, "3"]]'
kept='[1 2 4 8; 1 3 9 27]'

npy land.npy 3,4 1 2 4 8 5 nan 5 5 1 3 9 27
npy turned.npy 4,3 1 5 1 2 nan 3 4 5 9 8 5 27
printf '1,2,4,8\n5,NA,NaN,5\n1,3,9,27\n' >land.csv
printf 't,u,v,w\n0,1,5,1\n1,2,,3\n2,4,5,9\nnan,8,5,27\n' >turned.csv
for data in land.npy 'turned.npy --rows' land.csv 'turned.csv --rows --columns u:w' 'land.csv --as-double'; do
    read -ra words <<<"$data"
    says 2 '--drop-missing' dmd "${words[@]}"
    gives 0 "$diagonal" dmd "${words[@]}" --drop-missing
    check "the count is noted" grep -q 'left out 1 of 3 states' stderr
done
gives 0 "$diagonal" dmd '[nan 1 2 4; 5 5 nan 5; 5 1 3 9]' --columns 2:4 --drop-missing
gives 0 '.dropped_states == 0 and .states == 2' dmd "$kept" --drop-missing
gives 0 'has("dropped_states") | not' dmd "$kept"

npy x.npy 3,2 1 2 5 5 1 3
npy z.npy 3,2 2 4 5 nan 3 9
gives 0 "$diagonal" dmd x.npy --next z.npy --drop-missing
says 2 'has 4 states' dmd x.npy --next turned.npy --drop-missing
npy s0.npy 3, 1 5 1
npy s1.npy 3, 2 nan 3
printf '4\n5\n9\n' >s2.csv
gives 0 "$diagonal" dmd 's?.*' --drop-missing
says 2 's1.npy' dmd 's?.*'

# same ARGS...: but for the missing rows, the modes are those of the data without that state
same() {
    veridmd dmd "$kept" --show modes,amplitudes --format json --quiet "$@" >expected
    gives 0 "(.modes | length % 3 == 0 and .[1][0] == null) and
        [(.modes | map(select(.[0] != null))), .amplitudes] == $(jq -c '[.modes, .amplitudes]' expected)" \
        dmd land.npy --drop-missing --show modes,amplitudes "$@"
}
same --delay 2
same --center
same --rank 1

for file in modes.npy modes.csv modes.mat modes.json; do
    run dmd land.npy --drop-missing --delay 2 --show modes -o $file
    says 2 'row 2, column 1' pinv $file
    gives 0 '.dropped_states == 1' audit land.npy --drop-missing --delay 2 --modes $file --min-digits 10
done
npy own.npy 3,3 2 nan 0 nan nan nan 0 nan 3
gives 0 '.rank == 2' audit land.npy --drop-missing --matrix own.npy --min-digits 15
gives 0 '.rank == 2' audit land.npy --drop-missing --matrix '[2 0; 0 3]' --min-digits 15
gives 1 '.rank == 2' audit land.npy --drop-missing --matrix '[2 0 0; 0 3 0; 0 0 4]' --min-digits 3
npy stray.npy 3,2 1 0 nan nan 0 nan
says 2 'row 3, column 2 is missing' audit land.npy --drop-missing --modes stray.npy

orbit='.dropped_states == 1 and .trajectory == [["1", "2"], [null, null], ["2", "6"]]'
npy x0.npy 3, 1 nan 2
for start in x0.npy '[1 7 2]' '[1; 7; 2]' '[1 2]'; do
    gives 0 "$orbit" predict land.npy --drop-missing --from "$start" --steps 1
done
gives 0 "$orbit" predict land.npy --drop-missing --from x0.npy --steps 1 --transform '[2 0 1; 1 1 1; 0 0 3]'
says 2 'mixes state 2' predict land.npy --drop-missing --from x0.npy --steps 1 --transform '[2 1 0; 0 1 0; 0 0 3]'
gives 0 '.trajectory == [["1", "2", "4"], [null, null, null], ["1", "3", "9"]]' \
    predict turned.npy --rows --drop-missing --delay 2 --from '[1 0 1; 2 0 3]' --steps 1
run predict land.npy --drop-missing --from x0.npy --steps 3 --plot orbit.svg
check "a plot has no NaN in it" test "$status" = 0 -a "$(grep -ci nan orbit.svg)" = 0
gives 0 '.input_matrix == [["0"], [null], ["0"]] and .matrix[2][2] == "3"' \
    dmd land.npy --drop-missing --inputs '[1 0 1]' --input-matrix '[0 9 0]'
gives 0 '.system == [["1", null, "0"], [null, null, null], ["0", null, "2"]]' \
    identify land.npy --drop-missing --method euler --step 1
gives 0 '.pinv == [["3/2", null, "-2/3"], ["-1/2", null, "1/3"]]' pinv z.npy --drop-missing
prints 0 'modes[1][0],none,,' dmd land.npy --drop-missing --format csv
run dmd land.npy --drop-missing --certificate land.claim
prints 0 'holds' check land.claim

npy blank.npy 2,3 1 nan 4 1 nan 9
npy each.npy 2,3 1 nan 4 nan 3 9
npy most.npy 4,3 1 2 4 1 nan 1 1 nan 1 1 nan 1
npy infinite.npy 3,2 1 nan 1 2 inf 2
says 2 'snapshot 2 of blank.npy is wholly missing' dmd blank.npy --drop-missing
says 2 'would leave none' dmd each.npy --drop-missing
says 0 'snapshot 2 of most.npy alone lacks 3' dmd most.npy --drop-missing
npy s3.npy 3, nan nan nan
says 2 's3.npy is wholly missing' dmd 's?.*' --drop-missing
says 2 'row 3, column 1 is infinite' dmd infinite.npy --drop-missing --rows
says 2 "'Inf'" dmd '[1 2 4; 1 Inf 1]' --drop-missing
run dmd land.npy --drop-missing --inputs x0.npy
check "the option is not advised for inputs" test "$status" = 2 -a "$(grep -c drop-missing stderr)" = 0

# Above 16 MB, and so streamed: 2^18 times the rows 2^k, NaN and 3^k.
doubles 1 2 4 8 nan nan nan nan 1 3 9 27 >rows
for _ in {1..18}; do cat rows rows >twice && mv twice rows; done
npy_header f8 786432,4 | cat - rows >large.npy
gives 0 '.dropped_states == 262144 and ([.eigenvalues[].re | number] | near(.[0]; 3; 1e-12) and near(.[1]; 2; 1e-12))' \
    dmd large.npy --drop-missing --rank 2
gives 0 '(.system | length) == 2 and (.basis | length) == 3 and .basis[1] == [null, null]' \
    identify land.npy --drop-missing --method euler --step 1 --rank 2
prints 0 '[ NaN  NaN  NaN ]' dmd land.npy --drop-missing
prints 0 'NaN' pinv land.npy --drop-missing

finish
