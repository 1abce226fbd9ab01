#!/usr/bin/env bash
# The rk and simulate commands.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

prints 0 'bogacki-shampine' rk
gives 0 '[.methods[] | {(.name): .order}] | add == {euler: 1, "implicit-euler": 1,
    "implicit-midpoint": 2, trapezoidal: 2, heun: 2, midpoint: 2, ralston: 2, kutta3: 3, ssprk3: 3,
    rk4: 4, rk38: 4, "bogacki-shampine": 3, fehlberg: 5, "cash-karp": 5, dopri5: 5, gauss2: 4,
    gauss3: 6, "radau2a-2": 3, "radau2a-3": 5, "lobatto3c-2": 2, sdirk2: 2}' rk
prints 0 '(1 + z/2 + z^2/12) / (1 - z/2 + z^2/12)' rk gauss2
gives 0 '[.order, .linear_order, .identifiable] == [4, 4, false]' rk gauss2
gives 0 '.order == 5 and .numerator[6:] == ["1/600"] and .denominator == ["1"]' rk dopri5
gives 0 '.identifiable' rk trapezoidal
gives 0 '.denominator == ["1", "-1/2", "1/12"] and .order == 4' \
    rk '[1/4, 1/4 - sqrt(3)/6; 1/4 + sqrt(3)/6, 1/4; 1/2, 1/2]'
gives 0 'near(.numerator[1] | number; (2 | sqrt) - 1; 1e-15)' rk sdirk2
prints 0 '\frac' rk gauss2 --format latex
prints 0 'numerator[2],exact,1/12' rk gauss2 --format csv
says 2 "did you mean 'heun'" rk huen

typo='[0 0 0 0; 1/2 1/2 0 0; 1 1 2 0; 0 1/6 2/3 1/6]'
gives 0 '.numerator[2] == "5/6" and .order == 1' rk "$typo"
prints 0 'c3 differs from the sum of row 3' rk "$typo"
gives 0 '[.numerator, .denominator, .order] == [["1", "2/3"], ["1", "-1/3"], 1]' rk '[1/3; 1]'
prints 0 'if the entries are rounded' rk '[0 0 0; 1/2 0 0; -1 2 0; 1667/10000 6667/10000 1667/10000]'

gives 0 '[.methods[] | select(.embedded_order) | {(.name): .embedded_order}] | add ==
    {"bogacki-shampine": 2, fehlberg: 4, "cash-karp": 4, dopri5: 4}' rk
gives 0 'has("embedded_order") and .embedded_order == null' rk heun

# reads STAGES ORDER EMBEDDED_ORDER TABLEAU
reads() {
    gives 0 "[.stages, .order, .embedded_order] == [$1, $2, $3]" rk "$4"
}

# reads_file STAGES ORDER EMBEDDED_ORDER LINE...
reads_file() {
    printf '%s\n' "${@:4}" >tableau.txt
    reads "$1" "$2" "$3" tableau.txt
}

heun_euler='[0 0 0; 1 1 0; 0 1/2 1/2; 0 1 0]'
gives 0 '[.stages, .explicit, .order, .embedded_order] == [2, true, 2, 1]' rk "$heun_euler"
prints 0 '2(1)' rk "$heun_euler"
reads 2 2 1 '[0 0; 1 0; 1/2 1/2; 1 0]'
reads 2 2 1 '[0 0 0; 1 1 0; 1/2 1/2; 1 0]'
reads 2 2 1 '[0; 1 1; 1/2 1/2; 1 0]'
reads 2 2 1 '[0 |; 1 | 1; | 1/2 1/2; | 1 0]'
reads 2 1 2 '[0 0 0; 1 1 0; 0 1 0; 0 1/2 1/2]'
reads 4 3 2 '[0; 1/2; 0 3/4; 2/9 1/3 4/9; 2/9 1/3 4/9 0; 7/24 1/4 1/3 1/8]'
reads 2 4 1 '[1/2-sqrt(3)/6, 1/4, 1/4-sqrt(3)/6; 1/2+sqrt(3)/6, 1/4+sqrt(3)/6, 1/4;
    0, 1/2, 1/2; 0, 1/2+sqrt(3)/2, 1/2-sqrt(3)/2]'
reads 2 2 1 '[0 0 0; 1 1/2 1/2; 0 1/2 1/2; 0 1 0]'
reads 3 2 1 '[0 0 0 0; 1/4 1/4 0 0; 1/2 0 1/2 0; 0 0 0 1; 0 1 0 0]'
reads_file 6 4 5 '# Fehlberg' '0     |' '1/4   | 1/4' '3/8   | 3/32 9/32' \
    '12/13 | 1932/2197 -7200/2197 7296/2197' '1     | 439/216 -8 3680/513 -845/4104' \
    '1/2   | -8/27 2 -3544/2565 1859/4104 -11/40' '------+------' \
    'y1    | 25/216 0 1408/2565 2197/4104 -1/5 0' '------+------' \
    '      | 16/135 0 6656/12825 28561/56430 -9/50 2/55'
reads_file 2 2 1 '0 │' '1 │ 1' '──┼────' '  │ 1/2 1/2' '    1 0'
reads_file 2 2 1 '0,,' '1,1,' ',1/2,1/2' ',1,0'
reads_file 2 2 1 $'0\t\t' $'1\t1\t' $'\t1/2\t1/2' $'\t1\t0'
reads_file 2 2 1 'c,a1,a2' '0,0,0' '1,1,0' '0,1/2,1/2' '0,1,0'

# A mistyped weight, a mistyped entry of A, and rounded entries leave it a pair.
reads 2 0 1 '[0 0 0; 1 1 0; 0 1/2 1/3; 0 1 0]'
gives 0 '[.order, .embedded_order, .embedded_residual] == [2, 0, "1"]' \
    rk '[0 0 0; 1 1 0; 0 1/2 1/2; 0 1 1]'
reads 4 1 1 '[0 0 0 0 0; 1/2 1/2 0 0 0; 3/4 0 3/5 0 0; 1 2/9 1/3 4/9 0;
    0 2/9 1/3 4/9 0; 0 7/24 1/4 1/3 1/8]'
reads 3 0 2 '[0 0 0 0; 0.5 0.5 0 0; 1 -1 2.0001 0; 0 0.1667 0.6667 0.1667; 0 0 1 0]'

# These have a pair's shape and zeros in its corners, but are [A; b'].
reads 3 2 null '[0 0 0; 1/3 0 0; 0 1/2 0; 0 0 1]'
reads 3 1 null '[0 0 0; 0 1/2 0; 0 1/2 1/2; 0 1/2 1/2]'
reads 3 1 null '[0 0 0; 1/4 1/4 0; 0 3/4 1/4; 0 3/4 1/4]'
reads 3 2 null '[0 0 0; 1/6 1/6 0; 0 5/6 1/6; 0 3/4 1/4]'
reads 2 2 null '[0 0; 0 1/2; 0 1]'
reads_file 2 2 null '0|0' '1|0' '1/2|1/2'
reads_file 2 2 null '%%MatrixMarket matrix coordinate real general' '3 2 3' '2 1 1' '3 1 .5' '3 2 .5'

says 2 'leave c out' rk '[0 0 0; 1/4 1/4 0; 0 -1 2; 0 1 0]'
reads 2 2 1 '[0 0 0; 1/4 1/4 0; -----; 0 -1 2; 0 1 0]'
reads 3 2 null '[0 0 0; 1/4 1/4 0; 0 -1 2; -----; 0 1 0]'
says 2 'leave c out' rk '[0 0 0; 2 1 0; 0 1/2 1/2; 0 1 0]'
says 2 'put a | after c' rk '[0; 1/2 1/2; 1/2 1/2]'
says 2 'row 3 has 2 values, but it needs 3' \
    rk '[0 |; 1/2 | 1/2; 1/2 | 1/2; 1 | 0 0 1; | 1/6 1/3 1/3 1/6]'
says 2 'zeros too' rk '[0 |; 1/2 | 1/2; 1 | -1 2; | 1/6 2/3 1/6; | 0 1]'
says 2 'column numbers' rk '[0 1; 0 0; 1 0; 1/2 1/2]'

for pair in "$heun_euler" '[0 0; 1 0; 1/2 1/2; 1 0]' '[0 0 0; a a 0; 0 1-1/(2*a) 1/(2*a); 0 1 0]'; do
    prints 0 holds check -e "symbol a, h; assert rkstep($pair, 1, h) == 1 + h + h^2/2"
done
says 2 'leave c out' check -e 'rkstep([0 0 0; 2 1 0; 0 1/2 1/2; 0 1 0], 1, 1)'

f='[0 1; -2 -3]'
gives 0 '.step_matrix == [["229/231", "20/231"], ["-40/231", "169/231"]]' \
    rk implicit-midpoint --system "$f" --step 1/10
gives 0 '.polynomial == ["1", "1/10"]' rk euler --system "$f" --step 1/10
says 2 'singular' rk implicit-euler --system 10 --step 1/10
says 2 '--step' rk euler --system "$f"
says 2 'square' rk euler --system '[1 2]' --step 1

gives 0 '.trajectory == [["1", "0", "-2"], ["0", "-2", "6"]]' \
    simulate --system "$f" --x0 '[1 0]' --steps 2
gives 0 '.trajectory == [["1", "1"], ["0", "-1/5"]]' \
    simulate --system "$f" --x0 '[1; 0]' --steps 1 --method euler --step 1/10
prints 0 '~2.7182818284590452354' simulate --system 1 --x0 1 --steps 1 --method exact --step 1
prints 0 '0.25,0.67957' simulate --system 1 --x0 1/4 --steps 1 --method exact --step 1 --format csv
says 2 'positive' simulate --system 1 --x0 1 --steps 1 --method euler --step 0
says 2 'real' simulate --system i --x0 1 --steps 1 --method euler --step 1

finish
