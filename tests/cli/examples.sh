#!/usr/bin/env bash
# The shell script in examples/. tests/python/run.sh runs the one for pytest.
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

finish
