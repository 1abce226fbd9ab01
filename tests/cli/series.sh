#!/usr/bin/env bash
# One file a snapshot. The snapshots are (2^k, 3^k), so any other order gives another matrix.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"
# shellcheck source=tests/support/arrays.sh
. "$SOURCE_DIR/tests/support/arrays.sh"

diagonal='.matrix == [["2", "0"], ["0", "3"]] and .consistent'

# series NAME...: a snapshot in each
series() {
    local k=0 name
    for name; do
        mkdir -p "$(dirname "./$name")"
        printf '%s\n' $((2 ** k)) $((3 ** k)) >"./$name"
        k=$((k + 1))
    done
}

noted() {
    [ "$(grep -cF -- "$2" stderr)" = "$1" ]
}

series step_{8..11}.csv
gives 0 "$diagonal" dmd step_*.csv
check "the order is noted" noted 1 'numbers in their names: step_8.csv before step_11.csv'
check "even steps are not" noted 0 'numbering'
gives 0 "$diagonal" dmd 'step_*.csv'
gives 0 "$diagonal" dmd 'step_?.csv' 'step_1?.csv' --rows
check "an order that agrees is not noted" noted 0 'order'
gives 0 '.matrix == [["1/2", "0"], ["0", "1/3"]]' dmd step_{11..8}.csv
check "an order that is not the shell's stays, with a note" noted 1 'taken as given'
gives 0 '.trajectory == [["1", "2"], ["1", "3"]]' predict step_*.csv --from '[1 1]' --steps 1
gives 0 '.system == [["1", "0"], ["0", "2"]]' identify step_*.csv --method euler --step 1
gives 0 '.snapshots == 4' audit step_*.csv --min-digits 10
gives 0 '.rank == 2 and (.pinv | length) == 4' pinv 'step_*.csv'
gives 0 '.states == 2 and .rank == 2' dmd step_*.csv --delay 2

series foam/{0,1e-05,0.5,2,10}/U
gives 0 "$diagonal" dmd 'foam/*/U'
check "uneven steps are noted" noted 1 'uneven steps, the first from foam/0/U to foam/1e-05/U'
series {0,0.333333,0.666667,1}/U
gives 0 "$diagonal" dmd '[0-9]*/U'
check "rounded times are even" noted 0 'numbering'
series t_{-1,-0.5,0,0.5}.dat dash-{8..11}.dat run2.{8..11}.dat pad{0098..0101}.dat day2024-{1-30,1-31,2-1,2-2}.dat
for pattern in 't_*' 'dash-*' 'run2.*' 'pad*' 'day*'; do
    gives 0 "$diagonal" dmd "$pattern"
    check "$pattern has no gap" noted 0 'numbering'
done
series gap{1,2,3,5}.csv twin{1,01,2}.csv odd/{1,2,3.orig}/U
says 0 'has 1 gap, from gap3.csv to gap5.csv' dmd 'gap*'
says 0 'twin01.csv and twin1.csv have the same number' dmd 'twin*'
says 0 'differ in more than a number' dmd 'odd/*/U'

series x{1..3}.csv
series skipped z{1..3}.csv
gives 0 "$diagonal" dmd x?.csv --next 'z?.csv'
says 2 'a pattern in quotes' dmd x?.csv --next z?.csv
says 2 'no file has this name or matches it' dmd 'none*.csv'
printf '1 2 4\n' >'a[1].csv'
gives 0 '.matrix == [["2"]]' dmd 'a[1].csv'
gives 0 '.matrix == [["2"]]' dmd 'a*.csv'
touch 5
gives 0 '.pinv == [["1/5"]]' pinv '[5]'
says 2 'a literal needs quotes' dmd '[1' '2]'

for k in 0 1 2; do
    printf 'x,u,v\n7,%s,0.%s\n9,%s,0\n' $((2 ** k)) $((2 ** k)) $((3 * 2 ** k)) >field$k.csv
    veridmd pinv "[1/$((2 ** k)) 0; 0 1/$((3 ** k))]" -o m$k.npz --quiet >stdout
    npy f$k.npy 2,2 $((2 ** k)) $((2 * 2 ** k)) $((3 * 2 ** k)) $((4 * 2 ** k))
    veridmd predict '[1 2; 1 2]' --from "[$((2 ** k)) $((2 ** k))]" --steps 1 -o w$k.mat --quiet >stdout
done
direction='[.modes[][0] | number] | [.[] / .[0] * 10 | round]'
gives 0 ".states == 4 and ($direction) == [10, 1, 30, 0]" dmd 'field*' --columns u,v
check "a note is said once" noted 1 'skipped 1 header'
check "for all files" noted 1 '(likewise in 2 more files)'
gives 0 "($direction) == [10, 20, 30, 40]" dmd 'f?.npy'
gives 0 "($direction) == [10, 10, 20, 20]" dmd 'w?.mat'
gives 0 '.charpoly == ["6", "-5", "1"]' dmd 'm?.npz:A'
says 0 'give Z as --next' dmd f0.npy f1.npy
printf '1\n2\n3\n' >step_12.csv
says 2 'step_12.csv is 3 x 1, but step_8.csv is 2 x 1' dmd 'step_*'

npy mix0 2, 1 1
printf '0.1 0.3\n' >mix1
gives 0 '.trajectory[1][1] == "3/10"' predict 'mix?' --from '[1 1]' --steps 1
gives 0 '.trajectory[1][1] == "10/3"' predict mix1 mix0 --from '[1/3 1]' --steps 1
npy c0.npy 1, 2
{ npy_header c16 1, && doubles 0 6; } >c1.npy
gives 0 '.matrix == [[{"re": "0", "im": "3"}]]' dmd 'c?.npy'

cp x2.csv kept
ln -s x2.csv link.csv
says 2 'would replace this input' dmd 'x?.csv' -o x2.csv
says 2 'would replace this input' dmd x?.csv -o link.csv
says 2 'would replace this input' dmd 'z?.csv' --next 'x?.csv' --certificate x2.csv
check "the input is whole" cmp -s x2.csv kept

mkdir many
for ((k = 0; k < 2000; k++)); do printf '%s\n1\n' "$k" >many/$k; done
ulimit -n 64
gives 0 '.snapshots == 2000 and .matrix == [["1", "1"], ["0", "1"]]' dmd 'many/*'
mkdir times
for k in 0.5 1 1.5 2; do echo "$k" >"times/$k"; done
gives 0 '.snapshots == 4 and .matrix == [["10/7"]]' dmd 'times/[1-9]*' times/0.5

probes() {
    printf '# Probe 0 (0 0 0)\n# Time\n'
    printf '%s 1\n' "$@"
}
probes 0 0.1 0.2 0.5 >gap
probes 0 0.1 0.2 0.3 >even
says 0 'from time 3 to time 4' dmd gap --rows
run dmd even --rows
check "even times get no such note" test "$status$(grep -c 'from time' stderr)" = 00

finish
