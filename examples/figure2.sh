#!/usr/bin/env bash
# examples/figure2.sh [FOLDER]: redraws the six panels of Figure 2 in Heiland and Unger's paper,
# each as .svg and .csv. It uses $VERIDMD if set, else scripts/run.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
folder=${1:-figure2}
mkdir -p "$folder"

veridmd() {
    "${VERIDMD:-$here/../scripts/run}" "$@" --quiet
}

# compute EXPRESSION FILE
compute() {
    veridmd check -e "$1" -o "$folder/$2" >/dev/null
}

# draw PANEL COMMAND...
draw() {
    veridmd "${@:2}" --steps 100 --step 1/10 -o "$folder/$1.csv" --plot "$folder/$1.svg" >/dev/null
    echo "$folder/$1.svg"
}

compute 'Delta = diag(0:4); [zeros(5), 2*Delta; zeros(5), -Delta/2]' F.csv
compute 'eye(10) + diag(ones(9, 1), 1)' T.csv

# The samples are irrational. With 40 digits, their rounding is far below what the figure shows.
snapshots=$folder/snapshots.csv
veridmd simulate --system "$folder/F.csv" --x0 '[1 2 3 4 5 6 7 8 9 10]' --method exact \
    --step 1/10 --steps 100 --digits 40 -o "$snapshots" >/dev/null

for start in inside outside; do
    x0="[$(cut -d , -f 1 "$here/figure2/$start-flow.csv" | tr '\n' ' ')]"
    draw "$start-flow" simulate --system "$folder/F.csv" --x0 "$x0" --method exact
    draw "$start-dmd" predict "$snapshots" --from "$x0" --rank 5
    draw "$start-transformed-dmd" predict "$snapshots" --from "$x0" --rank 5 \
        --transform "$folder/T.csv"
done
