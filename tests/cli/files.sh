#!/usr/bin/env bash
# Reading and writing files, and drawing.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

exact='[1/3 2+i; -5e-30 7]'
dyadic='[0.5 -3; 1024 0.125+2i]'

# inverts_back EXTENSION MATRIX: writes the pseudoinverse of its pseudoinverse, and reads it.
inverts_back() {
    veridmd pinv "$2" -o once.json >once.out && veridmd pinv once.json -o "twice.$1" >stdout 2>note &&
        veridmd pinv "twice.$1" >stdout 2>note && cmp -s stdout once.out
}

for extension in csv json tex; do
    check ".$extension reads back exactly" inverts_back $extension "$exact"
done
for extension in npy npz mat mtx; do
    check ".$extension reads back" inverts_back $extension "$dyadic"
    says 0 'rounded' pinv 3 -o third.$extension
    prints 0 '18014398509481984/6004799503160661' pinv third.$extension --as-double --format csv
    says 2 'double' pinv 1e-400 -o third.$extension
    prints 0 'holds' check -e "assert load(\"third.$extension\") > 0.3"
done

says 2 'nowhere/out.csv' pinv 1 -o nowhere/out.csv
echo kept >kept.csv
write_past_the_size_limit() (
    ulimit -f 1
    run simulate --system 10 --x0 1 --steps 200 -o kept.csv
    [ "$status" = 2 ] && [ "$(cat kept.csv*)" = kept ] && [ -z "$(find . -name '.*kept*')" ]
)
check "a failed write leaves the old file whole, and no other" write_past_the_size_limit

fails_on_a_full_disk() {
    veridmd pinv 1 >/dev/full 2>stderr
    [ $? = 2 ] && grep -q 'No space' stderr
}
check "a full disk is an error" fails_on_a_full_disk

fails_on_a_closed_pipe() {
    veridmd simulate --system 10 --x0 1 --steps 2000 --format csv 2>stderr | true
    [ "${PIPESTATUS[0]}" = 2 ]
}
check "a closed pipe is an error" fails_on_a_closed_pipe

printf 't,u,v\n0,1,1\n1,2,3\n2,4,9\n3,8,27\n4,16,81\n' >series.csv
for columns in 2:3 u,v 2,v 2:end; do
    gives 0 '.matrix == [["2", "0"], ["0", "3"]]' dmd series.csv --rows --columns $columns
done
printf 'trajectory (m),b\n1,2\n' >named.csv
gives 0 '.pinv == [["1/5"], ["2/5"]]' pinv named.csv
says 0 'header' dmd series.csv --rows --columns u
says 0 '--columns' dmd series.csv --rows
says 2 "'w'" dmd series.csv --rows --columns w
run dmd series.csv --rows --quiet
check "--quiet drops the notes" test ! -s stderr

cat >title.claim <<'END'
claim "=1+1, \"50%\" & $x_1$ <b> \\input"
  assert 1 == 1
end
END
# shellcheck disable=SC2016 # the dollars are text
gives 0 '.claims[0].title == "=1+1, \"50%\" & $x_1$ <b> \\input"' check title.claim
prints 0 '50\%' check title.claim --format latex
prints 0 '\textbackslash{}input' check title.claim --format latex
prints 0 "\"'=1+1, \"\"50%" check title.claim --format csv

# draws TEXT ARGS...: the plot is complete, and holds the text.
draws() {
    rm -f plot.svg
    run "${@:2}" --plot plot.svg
    check "${*:2} draws $1" is_drawn "$1"
}

is_drawn() {
    grep -qF -- "$1" plot.svg && tail -n 1 plot.svg | grep -q '</svg>' && ! grep -qiw 'nan\|inf' plot.svg
}

draws 'Singular values' pinv '[1 2; 1 2]'
draws 'unit circle' dmd '[1 0 -1 0 1; 0 1 0 -1 0]'
draws 'unit circle' dmd '[0 0]'
draws 'cut at rank 2' dmd "$SOURCE_DIR/examples/two-modes.npy" --rank 2
draws 'Correct digits' audit "$SOURCE_DIR/examples/two-modes.npy" --bits 24
draws 'prediction' predict '[1 2i -4]' --from 1 --steps 3
draws 'time' simulate --system -1 --x0 1 --steps 9 --method rk4 --step 1/2
draws 'step' simulate --system 1e200 --x0 1 --steps 3
# A shift along 12 states, whose norm stays; and the same with growth beyond any double.
shift_by() {
    awk -v gain="$1" 'BEGIN { for (i = 0; i < 12; i++) {
        for (j = 0; j < 12; j++) printf "%s ", i == (j + 1) % 12 ? gain : 0; print "" } }'
}
shift_by 1 >shift.txt
shift_by -1e100 >growth.txt
first='[1 0 0 0 0 0 0 0 0 0 0 0]'
draws '"M0 0M0 0h1v1H0zM1 1h1v1H1zM2 2h1v1H2z"' simulate --system shift.txt --x0 "$first" --steps 2
draws 'the largest at that step' simulate --system growth.txt --x0 "$first" --steps 6
draws 'Euclidean norm' simulate --system shift.txt --x0 "${first/1/0}" --steps 0
draws 'time' simulate --system shift.txt --x0 "$first" --steps 2 --method euler --step 1e-400
draws 'real part' predict shift.txt --from "${first/1/1i}" --steps 300
draws 'R(z)' rk gauss2
draws 'unit circle' identify '[1 1]' --method heun --step 1

finish
