#!/usr/bin/env bash
# Runge-Kutta methods as they are published: stability, decimals, and cosines.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

for name in implicit-midpoint gauss2 gauss3 trapezoidal; do
    gives 0 '.a_stable and (.l_stable | not) and .real_interval == "infinite"' rk $name
done
for name in implicit-euler radau2a-2 radau2a-3 sdirk2; do
    gives 0 '.a_stable and .l_stable and .hangs_on_rounding == []' rk $name
done
gives 0 '(.a_stable or .l_stable | not) and .imaginary_interval == "infinite"' rk '[-1; -1]'
# R(-t) = 1 is t^3 - 4t^2 + 12t - 24 = 0, and |R(iy)| = 1 is y^2 = 8.
# shellcheck disable=SC2016 # a variable of jq
gives 0 '(.real_interval | number) as $t | near((($t - 4) * $t + 12) * $t; 24; 1e-13)
    and near(.imaginary_interval | number; 8 | sqrt; 1e-15)' rk rk4
gives 0 '.real_interval == "2" and .imaginary_interval == "0" and .order_within_rounding == null' rk heun
# Two equal stages of order 2 are A-stable from 1/4 on.
gives 0 '.a_stable' rk '[1/4 0; 1/2 1/4; 1/2 1/2]'
gives 0 '.a_stable | not' rk '[249/1000 0; 502/1000 249/1000; 1/2 1/2]'
# R = 1 + z + z^2/8 only touches -1, at z = -4.
gives 0 '.real_interval == "8"' rk '[0 0; 1/8 0; 0 1]'
gives 0 'near(.real_interval | number; 8 / (2 | sqrt); 1e-14)' rk '[0 0; sqrt(2)/8 0; 0 sqrt(2)]'

ralston='[0 0; 0.666666666666667 0; 0.25 0.75]'
gives 0 '.order == 1 and .order_within_rounding == 2 and near(.largest_residual | number; 2.5e-16; 1e-30)' \
    rk "$ralston"
run rk "$ralston"
check "the text leads with the order within rounding" grep -qx 'order within rounding  2' <(head -n 1 stdout)
gives 0 '.order_within_rounding == 2 and .embedded_order_within_rounding == 1' \
    rk '[0 0; 0.666666666666667 0; 0.25 0.75; 1 0]'
veridmd check -e '[0 0; 2/3 0; 1/4 3/4]' -o doubles.npy >/dev/null 2>&1
gives 0 '.order == 1 and .order_within_rounding == 2' rk doubles.npy
gives 0 '.order == 1 and .order_within_rounding == 2' rk '[0 0; 667/1000 0; 1/4 3/4]' --tolerance 1e-3
gives 0 '.order_within_rounding == 2' rk '[0 0; 667/1000 0; 1/4 3/4]' --tolerance 1/4000
gives 0 '.order_within_rounding == 1' rk '[0 0; 667/1000 0; 1/4 3/4]' --tolerance 1/4001
says 2 '--tolerance must be' rk rk4 --tolerance 0

# The implicit midpoint rule lies on the edge of A-stability, and the theta method at 0.7 within it.
gives 0 '(.a_stable | not) and (.hangs_on_rounding | index("a_stable"))' rk '[0.499999999999999; 1]'
gives 0 '.a_stable and (.hangs_on_rounding | index("a_stable"))' rk '[0.500000000000001; 1]'
gives 0 '.a_stable and .hangs_on_rounding == []' rk '[0.700000000000001; 1]'
gives 0 '(.a_stable | not) and .hangs_on_rounding == []' rk '[0.300000000000001; 1]'
gives 0 '(.l_stable | not) and .hangs_on_rounding == ["l_stable"]' rk '[0.999999999999999; 1]'
gives 0 '.hangs_on_rounding == []' rk '[0 0; 0.5 0; 0 1]'
gives 0 '.order_within_rounding == 2 and (.order_within_rounding_is_lower_bound | not)' \
    rk '[0.125 0 0 0; 0.25 0.125 0 0; 0.25 0.25 0.125 0; 0.25 0.25 0.25 0.125; 0.25 0.25 0.25 0.25]'
gives 0 '.hangs_on_rounding | index("imaginary_interval") and (index("a_stable") | not)' \
    rk '[0 0 0; 0.5 0 0; -1 2 0; 0.17 0.67 0.17]'
gives 0 'near(.real_interval | number; 2; 1e-15)' rk '[0 0; 1e-200 0; 0 1]'
prints 0 'hangs on the rounding' rk '[0.499999999999999; 1]' --format latex
prints 0 'hangs on the rounding' rk '[0.499999999999999; 1]'
run rk '[0 0 0; 0.666666666666667 0.666666666666666 0; 0 0.25 0.75]'
check "a c that is off by rounding gets no warning" test "$status$(cat stdout stderr | grep -c c2)" = 00

# Crouzeix's method of three stages.
g='(1/2+cos(pi/18)/sqrt(3))'
d="1/(6*(2*$g-1)^2)"
gives 0 '.order == 4 and .a_stable' rk "[$g, 0, 0; 1/2-$g, $g, 0; 2*$g, 1-4*$g, $g; $d, 1-2*$d, $d]"
gives 0 '.order == 2' rk '[sin(pi/6); sin(pi/7)**2 + cos(-15*pi/7)^2]'
says 2 'not algebraic' rk '[cos(1); 1]'
says 2 'not algebraic' rk '[cos(pi*pi) + 1; 1]'
says 2 'limit of 16' rk '[cos(pi/97); 1]'

finish
