/* Eigenvalues, singular values, polynomials and functions of matrices. */
#include "claim/texts.h"

#define FOR_SQUARES(text) IS(BLOCK("forall n in 1:4, A in matrix(n, n)\n" text), HOLDS, SAMPLED)

TEST(rational_spectra_are_exact_and_in_order)
{
    TRUE_("eig([2 1; 1 2]) == [1; 3] && eig([0 -1; 1 0]) == [1i; -1i] && eig(7) == 7");
    TRUE_("eig([3 1 0; 0 3 0; 0 0 -1i]) == [-1i; 3; 3] && size(eig([])) == [0 0]");
    TRUE_("svd([3 0; 0 -4i; 0 0]) == [4; 3] && svd([3 4; 3 4; 3 4; 3 4]) == [10; 0]");
    PRINTS("eig([1 1; 1 0])", "[~-0.61803398874989484820; ~1.6180339887498948482]");
    PRINTS("svd([1 1; 0 1])'", "[~1.6180339887498948482 ~0.61803398874989484820]");
    TRUE_("eig(ones(64)) == [zeros(63, 1); 64] && sqrtm(ones(64)) == 1/8 && sqrtm(zeros(60)) == 0");
    TRUE_("svd(1i*ones(60))(1:2) == [60; 0] && poly(diag([1 0 0 0], 1)) == [1 0 0 0 0 0]");
    FAILS("eig([1 2])", INVALID, "eig needs a square matrix");
    FAILS("symbol a; eig([a 1; 1 a])", INVALID, "without symbols");
}

TEST(eigenvalues_are_the_roots_of_the_polynomial)
{
    FOR_SQUARES("assert norm(poly(eig(A)) - poly(A)) < 1e-20 && polyvalm(poly(A), A) == 0");
    FOR_SQUARES("B = A + 1i*A'^2; assert norm(poly(eig(B)) - poly(B)) < 1e-20");
    FOR_SQUARES("assert norm(poly(eig(pi*A) / pi) - poly(A)) < 1e-9");
    FOR_SQUARES("assert norm(poly(svd(A).^2) - poly(A'*A)) + norm(svd(pi*A) - pi*svd(A)) < 1e-9");
    IS(BLOCK("forall r in 0:3, A in complex_matrix(6, 6, r), x in -2:2\n"
             "assert polyval(poly(A), x) == det(x*eye(6) - A)"),
       HOLDS, SAMPLED);
    /* Fractions this long go to balls first; a multiple eigenvalue brings them back. */
#define LONG "T = hankel(1:12)^2 + 3^-900 * eye(12) + diag(1:12); "
    IS(LONG "e = eig(T * diag(-1:10) / T); assert e(2) == 0 && norm(e - (-1:10)') < 1e-20", HOLDS,
       ENCLOSED);
    IS(LONG "d = [0 1 1 2:10]; assert eig(T * diag(d) / T) == d'", HOLDS, EXACT);
    IS("A = diag(1:60) + diag(ones(59, 1), 1); assert norm(eig(A) - (1:60)') < 1e-20", HOLDS,
       ENCLOSED);
}

TEST(algebra_knows_irrational_spectra)
{
    allow_algebra();
    IS("assert eig([1 1; 1 0]) == [1 - sqrt(5); 1 + sqrt(5)] / 2", HOLDS, ENCLOSED);
    IS("assert eig([0 1i; 1 0]) == [-1; 1] * sqrt(1i)", HOLDS, ENCLOSED);
    IS("assert eig([1 1; 1 0]) == [1 + sqrt(5); 1 - sqrt(5)] / 2", REFUTED, ENCLOSED);
    IS("assert sqrtm([1 1; 1 2]*2)^2 == [2 2; 2 4]", HOLDS, ENCLOSED);
    IS(BLOCK("forall n in 1:4, Q in orthogonal(n); assert abs(eig(Q)) == 1"), HOLDS, SAMPLED);
    FOR_SQUARES("assert eig(A) == eig(A.') && svd(A) == svd(A') && max(svd(A)) == norm(A)");
}

TEST(polynomials_run_from_the_highest_degree)
{
    TRUE_("poly([1 2]) == [1 -3 2] && poly([1 2; 3 4]) == [1 -5 -2] && poly([]) == 1");
    TRUE_("poly([1i; -1i]) == [1 0 1] && polyval([1 0 -1], [1 2; 3 1i]) == [0 3; 8 -2]");
    TRUE_("polyvalm([1 0 -1], [1 2; 3 4]) == [6 10; 15 21] && polyval([], [1 2]) == [0 0]");
    EXCEPTS("A = symbolic(3, 3); p = poly(A)\n"
            "assert polyvalm(p, A) == 0 && p(2) == -trace(A) && p(4) == -det(A)",
            "");
    FAILS("poly([1 2 3; 4 5 6])", INVALID, "a vector of roots or a square matrix");
    FAILS("polyval(eye(2), 1)", INVALID, "the coefficients must be a vector");
    FAILS("polyvalm([1 2], [1 2])", INVALID, "polyvalm needs a square matrix");
}

TEST(matrix_roots_are_principal_and_exact_where_rational)
{
    TRUE_("sqrtm([4 1; 0 4]) == [2 1/4; 0 2] && sqrtm([2 1; 1 1]^2) == [2 1; 1 1]");
    TRUE_("sqrtm([0 -2; 2 0]) == [1 -1; 1 1] && sqrtm(-4*eye(2)) == 2i*eye(2)");
    TRUE_("sqrtm(ones(4)) == ones(4)/2 && sqrtm(zeros(2)) == 0 && size(sqrtm([])) == [0 0]");
    IS("assert sqrtm([1 1; 1 0]^2) == [1 1; 1 0]", REFUTED, ENCLOSED);
    FOR_SQUARES("G = A'*A; assert sqrtm(G*G) == G");
    FOR_SQUARES("assume det(A) != 0; S = sqrtm(A)\n"
                "assert norm(S*S - A) < 1e-20 && min(real(eig(S))) > -1e-9");
    FAILS("sqrtm([0 1; 0 0])", INVALID, "no principal square root");
}

TEST(matrix_logarithms_invert_the_exponential)
{
    TRUE_("logm([1 1 0; 0 1 1; 0 0 1]) == [0 1 -1/2; 0 0 1; 0 0 0] && logm(eye(3)) == 0");
    FOR_SQUARES("assume det(A) != 0; assert norm(expm(logm(A)) - A) < 1e-20");
    FOR_SQUARES("F = A / (1 + norm(A, 1)); assert norm(logm(expm(F)) - F) < 1e-20");
    IS("assert imag(logm([0 -1; 1 1])) == 0", HOLDS, ENCLOSED);
    IS("assert norm(logm(-eye(2)) - 1i*pi*eye(2)) < 1e-30", HOLDS, ENCLOSED);
    /* Balls cannot tell on which side of the cut these eigenvalues lie. */
    IS("assert norm(logm(expm([0 -pi; pi 0]))) < 100", OPEN, ENCLOSED);
    FAILS("logm([1 1; 1 1])", INVALID, "no logarithm");
}
