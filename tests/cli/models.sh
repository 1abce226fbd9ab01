#!/usr/bin/env bash
# The options of a model in dmd and predict, on series whose law is known.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

fibonacci='[0 1 1 2 3 5 8]'
gives 0 '.charpoly == ["-1", "-1", "1"] and .consistent' dmd "$fibonacci" --delay 2
gives 0 '.trajectory == [["5", "8", "13", "21"]]' predict "$fibonacci" --delay 2 --from '[5; 8]' --steps 2
gives 0 '.trajectory[0][3] | near(number; 21; 1e-15)' \
    predict "$fibonacci" --delay 2 --rank 2 --from '[5 8]' --steps 2
gives 0 '.charpoly == ["-1", "-1", "1"] and .states == 1' dmd "${fibonacci// /;}" --delay 2
run dmd "$fibonacci" --delay 2 --certificate delayed.claim
prints 0 ' 0 not as stated, 0 undecided' check delayed.claim

# x' = x / 2 + 3 u
driven='[1 7/2 7/4 -17/8]'
for inputs in '[1 0 -1]' '[1; 0; -1]' '[1 0 -1 99]'; do
    gives 0 '.matrix == [["1/2"]] and .input_matrix == [["3"]]' dmd "$driven" --inputs "$inputs"
done
gives 0 '.matrix == [["1/2"]] and .input_matrix == [["3"]]' dmd "$driven" --inputs '[1 0 -1]' --input-matrix 3
gives 0 '.truncated and near(.input_matrix[0][0] | number; 3; 1e-15)' dmd "$driven" --inputs '[1 0 -1]' --rank 1
for transform in 1 7; do
    gives 0 '.trajectory == [["2", "4", "8"]]' \
        predict "$driven" --inputs '[1 0 -1]' --from 2 --steps 2 --future-inputs '[1 2]' --transform "$transform"
done
# An input that never acts leaves [X; U] short of full rank.
gives 0 'near(.matrix[0][0] | number; 0.5; 1e-15) and near(.input_matrix[0][1] | number; 0; 1e-15)' \
    dmd "$driven" --inputs '[1 0 -1; 0 0 0]' --rank 1
gives 0 '.trajectory == [["1", "2", "4"]]' \
    predict '[1 0]' --next '[2 3]' --inputs '[0 1]' --from 1 --steps 2 --future-inputs '[0 0]' --transform 1
prints 0 'span (Z - B U) lies in' dmd '[1 0 0; 0 0 0]' --next '[1 0 0; 0 1 0]' --inputs '[0 1 0]'
says 2 '[X; U] is zero' dmd '[0 0 0 1]' --inputs '[0 0 0]' --rank 1
says 0 'audit its eigenvalues and modes instead' \
    audit '[1 2 0; 0 1 3; 1 1 1]' --inputs '[1 -1]' --matrix '[1 0 0; 0 1 0; 0 0 0]' --rank 2
gives 0 '.advice | contains("--delay") | not' audit '[1 2 0; 0 1 3; 1 1 1]' --inputs '[1 -1]'

# Nothing is left of these once the mean, or B U, is taken away.
for reading in --quiet --as-double; do
    gives 0 '.singular_values[0] | number == 0' dmd '[.1 .1 .1]' --center --show singular-values "$reading"
done
gives 0 '.residual | number == 0' dmd '[1 2 3 4]' --inputs '[2/3 1 4/3]' --input-matrix 3 --rank 1 --show residual

# A quarter turn about (10, 20), over one whole period.
orbit='[11 10 9 10; 20 21 20 19]'
gives 0 '.matrix == [["0", "-1"], ["1", "0"]]' dmd "$orbit" --center
gives 0 '.in_span and .trajectory == [["10", "11"], ["19", "20"]]' \
    predict "$orbit" --center --from '[10 19]' --steps 1
gives 0 '.trajectory == [["5", "11", "23"]]' predict '[0 1 4]' --next '[1 3 9]' --center --from 5 --steps 2
# The last centred snapshot is minus the sum of the others; its neighbour is not in their span.
gives 0 .in_span predict '[1 2 4; 0 3 1; 5 5 2]' --center --rank 1 --from '[4 1 2]' --steps 1
gives 0 '.in_span == false' predict '[1 2 4; 0 3 1; 5 5 2]' --center --rank 1 --from '[4 1 3]' --steps 1

# [X; Z] has the singular vectors (1, 1) and (1, -1), so the line of least distance has slope 1.
gives 0 'near(.matrix[0][0] | number; 1; 1e-15)' dmd '[2 1]' --next '[1 2]' --tls 1
gives 0 '.matrix == [["4/5"]] and .truncated == false' dmd '[2 1]' --next '[1 2]' --tls 2
gives 0 '.rank == 1' dmd '[1 2 0 1; 0 0 0 0]' --next '[3 1 1 0; 1 0 5 2]' --tls 2
gives 0 '.rank == 1' dmd '[9 8 9 8 9; 0 1 1 0 1]' --tls 2 --rank 0.9
awk 'BEGIN { for (k = 0; k < 6000; k++) print k * k % 11, 2 * (k * k % 11) }' >doubled.txt
gives 0 '.rank == 1' dmd doubled.txt --rows --tls 2 --show eigenvalues
says 2 'singular values 1 and 2 of [X; Z] are exactly equal' dmd '[1 0]' --next '[0 1]' --tls 1
# This series is exactly linear, so what total least squares drops is no reason for delays.
gives 0 '.advice == null' dmd '[1 -1 1 -1 1; 1 1 1 1 1; 1 0 0 0 0]' --tls 1

# A = [1 0; 1 0] has the mode (1, 1), which the projection on span X turns into (1, 0).
gives 0 '.modes == [["1"], ["1"]] and .amplitudes == ["1/2"]' dmd '[1 1; 0 1]' --fit first
gives 0 '.modes == [["1"], ["1"]] and .amplitudes == ["3/4"]' dmd '[1 1; 0 1]' --fit all
gives 0 '.modes == [["1"], ["0"]] and .consistent == false' dmd '[1 1; 0 1]' --projected
prints 0 'the projected A does not fit' dmd '[1 1; 0 1]' --projected
# Here the modes are (1, 0, 1) at 2 and (0, 1, 0) at 0, and x0 = (1, 3, 0).
gives 0 '.amplitudes == ["1/2", "3"]' dmd '[1 0; 3 1; 0 0]' --next '[2 0; 0 0; 2 0]' --fit first

says 2 '--delay 7 needs at least 8 snapshots' dmd "$fibonacci" --delay 7
says 2 '--delay needs one trajectory' dmd '[1 2 3]' --next '[2 3 4]' --delay 2
says 2 'must hold 2 snapshots of 1 state' predict "$fibonacci" --delay 2 --from 8 --steps 1
says 2 '3 steps need 3 or 4' dmd "$driven" --inputs '[1 0]'
says 2 'they look transposed' dmd "$driven" --inputs '[1 0; 0 1; 1 1]'
says 2 '--input-rank needs a --rank' dmd "$driven" --inputs '[1 0 -1]' --input-rank 1
says 2 'needs --future-inputs' predict "$driven" --inputs '[1 0 -1]' --from 1 --steps 1
says 2 '--tls needs a known --input-matrix' dmd "$driven" --inputs '[1 0 -1]' --tls 1
says 2 'no sum of modes' dmd "$driven" --inputs '[1 0 -1]' --fit all
says 2 'needs the --input-matrix' dmd "$driven" --inputs '[1 0 -1]' --certificate driven.claim
says 2 '--show input-matrix needs --inputs' dmd "$driven" --show input-matrix

finish
