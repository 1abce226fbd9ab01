#!/usr/bin/env bash
# The audit command.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

two_modes=$SOURCE_DIR/examples/two-modes.npy

gives 0 '.rank == 2 and [.algorithms[].name] == ["svd", "snapshots"] and .algorithms[0].digits > 13' \
    audit "$two_modes"
gives 0 '.algorithms[0].eigenvalue_digits | .[0] > 13 and .[1] > 13 and .[2] < 1 and .[3] < 1' \
    audit "$two_modes" --rank 4
prints 0 'use --rank 2' audit "$two_modes" --rank 4
prints 0 'not its measurement noise' audit "$two_modes"
prints 0 'Double sees rank 2' audit "$two_modes"
prints 0 'trust the SVD route' audit "$two_modes" --min-digits 12
says 1 '--min-digits' audit "$two_modes" --rank 4 --min-digits 12
gives 0 '[.algorithms[2:][] | [.bits, .digits > 10]] == [[24, false], [200, true]]' \
    audit "$two_modes" --rank 4 --bits 24,200
prints 0 'algorithms[0]' audit "$two_modes" --format csv
prints 0 'snapshots' audit "$two_modes" --format latex

# The eigenvalues are 9/10 and 1/2.
decay='[1 0.5 0.25 0.125; 1 0.9 0.81 0.729]'
yours='.algorithms[] | select(.name == "yours") | .digits'
gives 0 "$yours == 5.6" audit "$decay" --eigenvalues '[0.500001 0.9]'
gives 0 "$yours == 5.6" audit "$decay" --eigenvalues '[0.9; 0.500001]' --min-digits 5
gives 1 "$yours == 5.6" audit "$decay" --eigenvalues '[0.9 0.500001]' --min-digits 6
gives 0 "$yours | . > 2 and . < 3" audit "$decay" --matrix '[0.501 0; 0 0.9]'
gives 0 "$yours | . > 2 and . < 3" audit '[1 0.5 0.25; 1 0.9 0.81; 0 0 0]' --matrix '[0.9 7; 0 0.501]'
prints 0 'unit circle' audit "$decay" --eigenvalues '[1.001 0.5]'
says 2 'is for rank 3' audit "$decay" --rank 2 --eigenvalues '[1 2 3]'
says 2 'The size of your result set the rank' audit '[1 2 4; 1 2 4]' --eigenvalues '[2 7]'
prints 0 'double to 16 digits' audit '[1 2]'
says 2 '--bits' audit "$decay" --bits 24,x

gives 0 "$yours == 7.6" audit '[1 0 0; 1 2 4]' --eigenvalues '[2 2e-8]'
prints 0 'absolute' audit '[1 0 0; 1 2 4]' --eigenvalues '[2 2e-8]'

says 2 'nothing to audit' audit '[0 0 0]' --min-digits 3
says 2 'nothing to audit' audit '[0 0 1; 0 0 2]' --matrix '[0 0; 0 0]' --min-digits 3

# X = U diag(10, 5) for U = [3 -4; 4 3] / 5, and Z = U R diag(10, 5) for the reduced R = [1 2; 3 4].
square=('[6 -4; 8 3]' --next '[-18 -10; 26 20]')
for reduced in '[1 2; 3 4]' '[1 -2; -3 4]' '[1 2i; -3i 4]'; do
    gives 0 '.algorithms[-1] | .digits == 20 and .matrix_digits == null' \
        audit "${square[@]}" --matrix "$reduced"
done
says 0 'fits the reduced matrix' audit "${square[@]}" --matrix '[1 2; 3 4.000001]'
gives 0 '.algorithms[-1].matrix_digits == 20' audit "${square[@]}" --matrix '[13 -66; -41 112] / 25'
gives 1 "$yours < 2" audit '[1 0; 0 1]' --next '[1 0; 0 2]' --matrix '[1 0.03; 0 2]' --min-digits 3
# The transpose of A has the right eigenvalues, but is neither matrix.
gives 1 "$yours < 1" audit "${square[@]}" --matrix '[13 -41; -66 112] / 25' --min-digits 3
whitened=('[1 0 0; 0 1 0; 0 0 1]' --next '[1 2 3; 0 4 5; 7 0 6]')
says 1 '--reduced' audit "${whitened[@]}" --matrix '[1 0 7; 2 4 0; 3 5 6]' --min-digits 12
# A rotation's transpose is both a reduced matrix and a slip, so the user must say.
turning=('[1 0.8 0.28 -0.352; 0 0.6 0.96 0.936]' --matrix '[0.8 0.6; -0.6 0.8]' --min-digits 12)
gives 1 "$yours == 0" audit "${turning[@]}"
gives 0 "$yours == 20" audit "${turning[@]}" --reduced
says 2 '--matrix' audit "$decay" --reduced

finish
