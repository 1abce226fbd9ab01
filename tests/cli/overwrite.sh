#!/usr/bin/env bash
# No output replaces an input or another output, by whatever name.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

mkdir files files/sub
printf '1,2,4\n1,3,9\n' >files/data.csv
printf '1,1\n' >files/x0.csv
printf '0,0\n1,0\n1/2,1/2\n' >files/heun.csv
printf '1,2\n3,4\n' >files/sub/square.csv
cp "$SOURCE_DIR/tests/io/fixtures/two.mat" "$SOURCE_DIR/tests/io/fixtures/two.npz" files
printf 'x = load("square.csv")\n' >files/sub/loads.claim
printf 'refute "r"\n forall n in 1:3\n assume load("square.csv") != n\n assert false\nend\n1\n' \
    >files/refutes.claim
ln files/sub/square.csv files/square.csv
ln files/data.csv files/hard.csv
ln -s data.csv files/soft.csv
ln -s data.csv files/soft.svg
ln -s sub files/door
ln -s sub/loads.claim files/claim.csv
ln -s ../new.csv files/sub/dangling.claim
ln -s sub/dangling.claim files/dangling.svg

contents() {
    find files -type f -exec cksum {} + | sort
    find files -type l | sort
}
before=$(contents)

is_refused() {
    ended_with 2 stderr "$1" && [ "$(contents)" = "$before" ]
}

# keeps TEXT ARGS...: exits with 2, says TEXT, and changes and makes no file.
keeps() {
    run "${@:2}"
    check "${*:2} is refused" is_refused "$1"
}

input='would replace this input'
for name in data.csv ./sub/../data.csv hard.csv soft.csv; do
    keeps "$input" pinv files/data.csv -o "files/$name"
    keeps "$input" pinv "files/$name" --certificate "$PWD/files/data.csv"
    keeps "$input" pinv - -o "files/$name" <files/data.csv
done
keeps "$input" dmd files/data.csv --plot files/soft.svg -o files/new.csv
keeps "$input" dmd files/two.mat:a -o files/two.mat
keeps "$input" dmd files/two.npz:a --certificate files/two.npz
keeps "$input" dmd '[1 0 0; 0 1 0]' --next files/data.csv -o files/data.csv
keeps "$input" predict files/data.csv --from files/x0.csv --steps 1 -o files/x0.csv
keeps "$input" audit files/data.csv --matrix files/square.csv -o files/door/square.csv
keeps "$input" simulate --system files/square.csv --x0 '[1 1]' --steps 1 -o files/square.csv
keeps "$input" rk files/heun.csv --system 1 --step 1 -o files/heun.csv
keeps "$input" identify '[1 2]' --method files/heun.csv --step 1 --certificate files/heun.csv
keeps "$input" check files/sub/loads.claim -o files/claim.csv
keeps "$input" check files/sub -o files/square.csv
keeps "$input" check files/refutes.claim -o files/square.csv
keeps "$input" check -e 'load("files/two.mat:a")' -o files/two.mat
keeps "$input" check -o files/claim.csv <files/sub/loads.claim
# Even if the load never runs.
unrun='claim "a"; assert 1 == 2; assert load(f) == 1; end'
keeps "$input" check -e "${unrun/(f)/(\"files/soft.csv\")}" -e 1 -o files/data.csv
keeps "$input" check -e 'f = "files/two.mat:a"' -e "$unrun" -e 1 -o files/two.mat
keeps "$input" check -e 'true || load("files/x0.csv") == 1' -e 1 -o files/x0.csv

output='are the same file'
keeps "$output" pinv 1 -o files/new.csv --certificate files/door/../new.csv
keeps "$output" pinv 1 -o files/new.csv --certificate files/sub/dangling.claim
keeps "$output" pinv 1 -o files/new.csv --plot files/dangling.svg
keeps "$output" pinv 1 -o files/hard.csv --plot files/soft.svg
keeps "$output" pinv 1 --certificate stderr
# shellcheck disable=SC2094 # that is the mistake under test
veridmd pinv 1 -o files/x0.csv >>files/x0.csv 2>stderr
status=$?
check "-o spares the file that standard output adds to" is_refused 'standard output'

prints 0 rank pinv files/data.csv -o files/x0.csv --certificate files/sub/x0.csv
# shellcheck disable=SC2094 # standard input is not read
prints 0 rank pinv 1 -o files/data.csv <files/data.csv
ln -s /dev/null null.svg
prints 0 rank pinv 1 --certificate /dev/null --plot null.svg

finish
