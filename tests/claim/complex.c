/* Complex numbers: exact, enclosed and with symbols. */
#include "claim/texts.h"

TEST(imaginary_literals_and_parts)
{
    PRINTS("[2i, 1 + 2j, 1 -2i, 1.5e1i, (1 - 3i)/4, 1i^2, 0i]",
           "[2i 1+2i 1 -2i 15i 1/4-3i/4 -1 0]");
    PRINTS("z = [1+2i 3]; [real(z), imag(z), conj(z)]", "[1 3 2 0 1-2i 3]");
    PRINTS("z = [1+2i 3i]; [z', z.']", "[1-2i 1+2i; -3i 3i]");
    TRUE_("(1+2i) * (3-1i) == 5+5i && (5+5i) / (3-1i) == 1+2i && (1+1i)^-2 == -1i/2");
    FAILS("1 + i", INVALID, "written 1i");
    FAILS("1/(1i - 1i)", INVALID, "division by zero");
    FAILS("eye(2i)", INVALID, "one exact integer");
}

TEST(complex_roots_are_principal_and_exact_where_rational)
{
    TRUE_("sqrt([-4, 3+4i, 3-4i, -3-4i, 2i, 0]) == [2i, 2+1i, 2-1i, 1-2i, 1+1i, 0]");
    TRUE_("abs([3+4i, -2, 5i]) == [5 2 5] && norm([3i 4]) == 5 && log([1 1]) == 0");
    TRUE_("norm([3i 4; 0 -1i], 1) == 5 && norm([3i 4; 0 -1i], 'inf') == 7");
    PRINTS("[sqrt(-2), log(-1)]", "[~0+1.4142135623730950488i ~0+3.1415926535897932385i]");
    IS("assert abs((-8)^(1/3) - (1 + sqrt(-3))) < 1e-30", HOLDS, ENCLOSED);
    IS("assert abs(exp(1i*pi) + 1) + abs(1i^1i - exp(-pi/2)) < 1e-30", HOLDS, ENCLOSED);
    IS("assert abs(norm([1i 1; 0 1i]) - (1 + sqrt(5))/2) < 1e-30", HOLDS, ENCLOSED);
    FAILS("log(0)", INVALID, "0 has no logarithm");
    FAILS("0^1i", INVALID, "a power of 0");
}

TEST(only_real_numbers_have_an_order)
{
    FAILS("1i < 2", INVALID, "no order");
    FAILS("max([1 1i])", INVALID, "no order");
    FAILS("symbol h; h*1i < 2", INVALID, "no order");
    TRUE_("1i * 1i < 0");
    IS("z = exp(1i); assert z' * z > 0", OPEN, ENCLOSED);
    IS("z = exp(1i); assert real(z' * z) > 0", HOLDS, ENCLOSED);
}

#define PENROSE(equal)                                                                             \
    "P = pinv(X); assert " equal("X*P*X", "X") " && " equal("P*X*P", "P") " && " equal(            \
        "(X*P)'", "X*P") " && " equal("(P*X)'", "P*X")
#define EXACTLY(a, b) a " == " b
#define NEARLY(a, b) "norm(" a " - " b ") < 1e-25"

TEST(complex_linear_algebra_meets_its_definitions)
{
    IS("X = [1 1i; 1i -1; 2 2i]; " PENROSE(EXACTLY) " && rank(X) == 1 && X*null(X) == 0", HOLDS,
       EXACT);
    IS("X = [1 1i*pi; 1i 2; 3 1]; " PENROSE(NEARLY), HOLDS, ENCLOSED);
    IS("symbol a b; X = [a + 1i*b, 1i; 2*a + 2i*b, 2i]; " PENROSE(EXACTLY), HOLDS, SYMBOLIC);
    TRUE_("det([1i 2; 3 1+1i]) == -7+1i && inv([1i 0; 1 1]) == [-1i 0; 1i 1]");
    TRUE_("dmd([1 1i -1]) == 1i && rkstep('heun', 1i, 1) == 1/2+1i");
    FAILS("identify(trajectory(1 + 1i, 1, 2), 'euler', 1)", INVALID, "needs real data");
    IS("assert abs(truncated_dmd([1 1i -1], 1) - 1i) < 1e-25", HOLDS, ENCLOSED);
}

TEST(symbols_stay_real_in_complex_expressions)
{
    EXCEPTS("symbol a b; z = a + b*1i; assert z' * z == a^2 + b^2 && imag(z^2) == 2*a*b", "");
    EXCEPTS("symbol a b; z = a + b*1i; assert z / z == 1", "a^2+b^2");
    EXCEPTS("symbol y; R = (1 + y*1i) / (1 - y*1i); assert R * conj(R) == 1", "");
    EXCEPTS("symbol y; assert y*1i != 0", "y");
    IS("symbol y; assert (y*1i)' == y*1i", REFUTED, SYMBOLIC);
    PRINTS("symbol y; [1 + y*1i, y*1i, y]", "[1+(y)*1i, (y)*1i, y]");
}
