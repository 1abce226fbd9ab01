#!/usr/bin/env bash
# The scripts in examples/.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

examples=$SOURCE_DIR/examples

bash "$examples/figure2.sh" . >stdout 2>stderr
check "figure2.sh runs" test $? = 0
for panel in {inside,outside}-{flow,dmd,transformed-dmd}; do
    cp "$examples/figure2/$panel.csv" "published-$panel.csv"
    prints 0 'holds' check -e "D = load(\"$panel.csv\") - load(\"published-$panel.csv\")" \
        -e 'assert size(D) == [10 101] && max(max(abs(D))) < 5e-12'
    check "$panel is drawn" grep -q '</svg>' "$panel.svg"
done

gate_passes() {
    PYTHONDONTWRITEBYTECODE=1 "$python" -m pytest -q -p no:cacheprovider "$examples" >stdout 2>stderr &&
        grep -q '^2 passed' stdout
}

for python in python3 /usr/bin/python3 ''; do
    "$python" -c 'import numpy, pytest' 2>/dev/null && break
done
if [ -n "$python" ]; then
    check "the pytest example passes" gate_passes
else
    skip "NumPy or pytest is missing"
fi

finish
