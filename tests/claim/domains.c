/* What each domain draws, in plain, structured and shrinking runs. */
#include "claim/texts.h"

#define ALWAYS(text) IS(BLOCK("forall n in 0:4; " text), HOLDS, SAMPLED)
#define SOMETIMES_NOT(text) IS(BLOCK("forall n in 3:4; " text), REFUTED, EXACT)
/* An assumption that drops instances brings on the structured draws. */
#define STRUCTURED "forall odd in 0:1; assume odd == 1; "

TEST(each_draw_lies_in_its_domain)
{
    ALWAYS(STRUCTURED "forall A in symmetric(n), B in skew(n); assert A' == A && B' == -B");
    ALWAYS(STRUCTURED "forall P in projection(n); assert P*P == P && size(P) == n");
    ALWAYS(STRUCTURED "forall A in positive(n); assert A' == A && all(eig(A) > 0)");
    ALWAYS(STRUCTURED "forall r in 0:5, U in orthogonal(n, r); assert U'*U == eye(r) && r <= n");
    ALWAYS(STRUCTURED "forall r in 0:n, X in complex_matrix(n, 4, r); assert rank(X) == r");
    ALWAYS(STRUCTURED "forall Z in complex_matrix(n, n), A in matrix(n, n); assert imag(A) == 0");
}

TEST(a_domain_is_no_narrower_than_its_name)
{
    SOMETIMES_NOT("forall A in symmetric(n); assert det(A) != 0 || A == 0");
    SOMETIMES_NOT("forall A in symmetric(n); assert trace(A) >= 0");
    SOMETIMES_NOT("forall A in skew(n); assert rank(A) < 4");
    SOMETIMES_NOT("forall A in positive(n); assert all(A(:) >= 0)");
    SOMETIMES_NOT("forall A in positive(n); assert det(A) >= 1");
    SOMETIMES_NOT("forall P in projection(n); assert P' == P");
    SOMETIMES_NOT("forall P in projection(n); assert P' != P || P == diag(diag(P))");
    SOMETIMES_NOT("forall U in orthogonal(n, 2); assert U*U' == diag(diag(U*U'))");
    SOMETIMES_NOT("forall X in complex_matrix(n, n); assert rank(X) == rank([real(X), imag(X)])");
    SOMETIMES_NOT("forall X in complex_matrix(n, n); assume X'*X == eye(n); assert imag(X) == 0");
}

TEST(counterexamples_shrink_within_the_domain)
{
    check_field(BLOCK("forall z in complex_matrix(1, 1); assert z' == z.'"), VDMD_WITNESS,
                "z = 1i\nassert z' == z.'\n% left side:  -1i\n% right side: 1i", HERE);
    check_field(BLOCK("forall A in symmetric(2); assert A(2, 1) == 0"), VDMD_WITNESS,
                "A = [0 1; 1 0]\nassert A(2, 1) == 0\n% left side:  1\n% right side: 0", HERE);
    check_field(BLOCK("forall A in positive(2); assert false"), VDMD_WITNESS,
                "A = [1 0; 0 1]\nassert false", HERE);
}

TEST(a_variable_in_scope_hides_a_newer_domain)
{
    IS("positive = [5 6]\n" BLOCK("forall k in positive(2); assert k == 6"), HOLDS, SAMPLED);
    IS(BLOCK("skew = [5 6]; forall k in skew(1); assert k == 5"), HOLDS, SAMPLED);
    IS(BLOCK("forall skew in skew(2); assert skew' == -skew"), HOLDS, SAMPLED);
    vdmd_checker *checker;
    outcome_of(&checker, BLOCK("projection = 1; assert true") "\n" BLOCK(
                             "forall P in projection(2); assert P*P == P"));
    CU_ASSERT(vdmd_outcome_verdict(vdmd_checker_outcome(checker, 1)) == VDMD_HOLDS);
    vdmd_checker_free(checker);
    FAILS(BLOCK("forall A in positive(2, 2); assert true"), INVALID, "write positive(n)");
    FAILS("symmetric(2)", INVALID, "follows 'forall NAME in'");
}
