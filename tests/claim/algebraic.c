/* Comparisons that balls leave open and exact algebra settles. */
#include <string.h>

#include "claim/texts.h"

#define SETTLED(text) IS("assert " text, HOLDS, ENCLOSED)

static bool reason_has(const char *text, const char *fragment)
{
    vdmd_checker *checker;
    const char *reason = vdmd_outcome_text(outcome_of(&checker, text), VDMD_REASON);
    bool has = reason && strstr(reason, fragment);
    vdmd_checker_free(checker);
    return has;
}

TEST(algebra_settles_equalities_either_way)
{
    allow_algebra();
    SETTLED("sqrt(2)^2 == 2 && sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6)) && 8^(2/3) == 4");
    SETTLED("(-8)^(1/3) == 1 + sqrt(-3) && abs(1 + 1i) == sqrt(2) && 2^(-1/2) * 2 == sqrt(2)");
    SETTLED("real(sqrt(1i)) == imag(sqrt(1i)) && conj(sqrt(-2)) == -sqrt(-2)");
    SETTLED("max([sqrt(8), 2*sqrt(2), 1]) <= sqrt(8) && norm([1 1], 'fro') == sqrt(2)");
    SETTLED("rank([sqrt(2) 2; 1 sqrt(2)]) == 1 && det([sqrt(2) 2; 1 sqrt(2)]) == 0");
    SETTLED("rkstep('sdirk2', 1, 1) == sqrt(8)");
    IS("assert sqrt(2)^2 < 2", REFUTED, ENCLOSED);
    IS("assert sqrt(2)^2 != 2", REFUTED, ENCLOSED);
    IS("assert sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6) + 1e-200)", REFUTED, ENCLOSED);
    PRINTS("rank([sqrt(2) 2; 1 sqrt(2)])", "1");
    FAILS("assert 1 / (sqrt(2)^2 - 2) > 0", INVALID, "division by zero");
}

TEST(algebra_and_balls_work_together)
{
    allow_algebra();
    SETTLED("sqrt(2)^2 == 2 && exp(1e-100) > 1");
    IS("r = sqrt(2); x = 1 / (pi - pi)\nassert r*r == 2", HOLDS, ENCLOSED);
    IS("r = sqrt(2); x = 1 / (r*r - 2)\nassert r*r == 2", OPEN, ENCLOSED);
    IS("assert sqrt(pi)^2 == pi", OPEN, ENCLOSED);
    IS("assert sqrt(2) + pi - pi == sqrt(2)", OPEN, ENCLOSED);
}

TEST(a_doubt_names_the_limit_of_algebra)
{
    CU_ASSERT(reason_has("assert sqrt(2)^2 == 2", "`max_bits` is below 16384"));
    allow_algebra();
    CU_ASSERT(reason_has("assert (2^(1/13))^13 == 2", "degree 144"));
    CU_ASSERT(!reason_has("assert pi == pi", "algebra"));
}

TEST(norm_inequalities_survive_instances_with_equality)
{
    allow_algebra();
    IS(BLOCK("forall n in 1:4, A in matrix(n, n), B in matrix(n, n)\n"
             "assert norm(A*B) <= norm(A)*norm(B) && norm(A + B) <= norm(A) + norm(B)"),
       HOLDS, SAMPLED);
    IS(BLOCK("forall n in 1:4, A in matrix(n, n), Q in orthogonal(n); assert norm(Q*A) == norm(A)"),
       HOLDS, SAMPLED);
    IS(BLOCK("forall A in invertible(2); assert norm(A*A') < norm(A)^2"), REFUTED, ENCLOSED);
}

TEST(a_sampled_tie_drops_the_instance)
{
    vdmd_checker *checker;
    const vdmd_outcome *outcome =
        outcome_of(&checker, BLOCK("forall a in 0:3; A = truncated_dmd([a 0 1; 0 1 1], 1)\n"
                                   "assert abs(det(A)) < 1e-20"));
    CU_ASSERT(vdmd_outcome_verdict(outcome) == VDMD_HOLDS);
    CU_ASSERT(vdmd_outcome_distinct_instances(outcome) == 3 && !vdmd_outcome_is_exhausted(outcome));
    CU_ASSERT(strstr(vdmd_outcome_note(outcome, 0), "cuts a tie") != NULL);
    vdmd_checker_free(checker);
    FAILS("assert truncated_dmd([1 0 1; 0 1 1], 1) != 7", INVALID, "singular values");
}

TEST(a_tie_acts_like_an_assumption_at_every_precision)
{
    IS(BLOCK("forall X in matrix(2, 3); T = truncated_dmd(X, 2); assert rank(X) == 2"), HOLDS,
       SAMPLED);
    IS(BLOCK("forall k in 1:2; T = truncated_dmd([1 0 0; 0 1 0], 1); assert true"), OPEN, SAMPLED);
    IS(BLOCK("forall k in 1:3; assert exp(k) + 1e-250 <= exp(k) || k == 3\n"
             "T = truncated_dmd([eye(3), ones(3, 1)], k)"),
       REFUTED, ENCLOSED);
    IS(BLOCK("forall k in 1:3; assert exp(k)^2 == exp(2*k) || k == 3\n"
             "T = truncated_dmd([eye(3), ones(3, 1)], k)"),
       OPEN, SAMPLED);
}
