#!/usr/bin/env bash
# The paper and the examples, one test for each file.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

ln -s "$SOURCE_DIR/proofs" "$SOURCE_DIR/examples" .

# A proof may leave out values of a scalar and still be as stated, but docs/paper.md promises all.
is_whole='.grade != "proved" or .nonzero == []'

for file in proofs/*.claim examples/*.claim; do
    run check "$file" --format json
    check "$file is as stated" json_holds 0 "(.claims | length) > 0 and all(.claims[]; $is_whole)"
done

finish
