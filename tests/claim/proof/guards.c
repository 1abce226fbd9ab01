/* Wrong proofs, each of which only one guard of the checker stops. */
#include "claim/proof/stated.h"
#include "support/harness.h"

#define SQUARE "forall n in 1:3, A in matrix(n, n), B in matrix(n, n); "
#define STEP "forall h in rational(0, 1); "
#define POWER "forall i in 0:3; "
#define DIRECT "proof 1\ndirect\n"

static void check_rejected(const char *body, const char *proof, vdmd_status status,
                           const char *cause, unsigned line)
{
    stated it;
    slong exceptions;
    REQUIRE_OK(stated_init(&it, body, test_ctx));
    check_status(stated_verify(&exceptions, &it, proof), status, cause, __FILE__, line);
    stated_clear(&it);
}

#define REJECTED(body, proof, cause) check_rejected(body, proof, VDMD_UNDECIDED, cause, __LINE__)
#define MALFORMED(body, proof, cause) check_rejected(body, proof, VDMD_INVALID, cause, __LINE__)

static slong exceptions_left(const char *body, const char *proof)
{
    stated it;
    slong exceptions;
    REQUIRE_OK(stated_init(&it, body, test_ctx));
    REQUIRE_OK(stated_verify(&exceptions, &it, proof));
    stated_clear(&it);
    return exceptions;
}

TEST(a_premise_serves_only_its_implication)
{
#define FIRST DIRECT "[1] A == 0 by given\n[2] A*B == 0 by sum [1]*B\nshows [2]\n"
    const char *body = SQUARE "assert A != 0 || A*B == 0; assert A*B == 0";
    REJECTED(body, FIRST "shows [2]\nend", "premise of another implication");
    REJECTED(body, FIRST "[3] A*B == 0 by sum [1]*B\nshows [3]\nend", "another implication");
    REJECTED(body, FIRST "[3] A*B == 0 by given\nshows [3]\nend", "this is no hypothesis");
    REJECTED(SQUARE "assert A != 0 || A*B == 0; assert B != A || A == 0", FIRST "shows [1]\nend",
             "another implication");
}

TEST(only_what_comes_before_a_goal_is_given)
{
    const char *proof = DIRECT "[1] A == 0 by given\nshows [1]\nend";
    CU_ASSERT(exceptions_left(SQUARE "assume A == 0; assert A == 0", proof) == 0);
    REJECTED(SQUARE "assert A == 0; assume A == 0", proof, "this is no hypothesis");
    REJECTED(SQUARE "assert A == 0", proof, "this is no hypothesis");
}

TEST(each_goal_is_shown)
{
    const char *proof = DIRECT "[1] A == 0 by given\nshows [1]\nend";
    REJECTED(SQUARE "assume A == 0; assert B == 0", proof, "not what the theorem asks");
    REJECTED(SQUARE "assume A == 0; assert A == 0 && B == 0", proof, "does not show this");
    REJECTED(SQUARE "assert inv(A) == inv(A)", DIRECT "end", "does not show this");
    MALFORMED(SQUARE "assert A == 0", DIRECT "[1] A == 0 by sum [1]\nshows [1]\nend",
              "no step before this one");
}

TEST(an_inequality_keeps_its_direction)
{
#define SQUARED DIRECT "[1] trace(A*A') >= 0 by square A\n"
    REJECTED(SQUARE "assert trace(A*A') <= 0",
             SQUARED "[2] -trace(A*A') >= 0 by sum -[1]\nshows [2]\nend", "a positive number");
    REJECTED(SQUARE STEP "assert h*trace(A*A') >= 0",
             SQUARED "[2] h*trace(A*A') >= 0 by sum h*[1]\nshows [2]\nend", "a positive number");
    REJECTED(SQUARE "assert A == 0", SQUARED "[2] A == 0 by vanishing [1]\nshows [2]\nend",
             "is not -trace");
}

TEST(an_inequality_gives_no_equation)
{
    const char *body = SQUARE "assert trace(A*A') == 0";
    REJECTED(body, SQUARED "shows [1]\nend", "not what the theorem asks");
    REJECTED(body, SQUARED "[2] trace(A*A') == 0 by sum [1]\nshows [2]\nend", "towards another");
    REJECTED(body, DIRECT "[1] trace(A*A') == 0 by square A\nshows [1]\nend", "gives only");
    REJECTED(SQUARE "assume trace(A) >= 0; assert trace(A) == 0",
             DIRECT "[1] trace(A) == 0 by given\nshows [1]\nend", "this is no hypothesis");
}

TEST(shapes_are_kept)
{
    const char *body = SQUARE "forall m in 1:3; assume eye(n) == 0; assert eye(m) == 0";
    REJECTED(body, DIRECT "[1] eye(n) == 0 by given\n[2] eye(m) == 0 by sum [1]\nshows [2]\nend",
             "another shape");
    REJECTED(body, DIRECT "[1] eye(n) == 0 by given\nshows [1]\nend", "not what the theorem asks");
    REJECTED(body,
             DIRECT "[1] eye(n) == 0 by given\n[2] eye(m) == 0 by sum eye(m)*[1]*eye(m)\n"
                    "shows [2]\nend",
             "do not fit");
    REJECTED(SQUARE "assert A == A'", DIRECT "[1] A - A' == 0 by scalar A\nshows [1]\nend",
             "not 1 x 1");
    REJECTED(SQUARE "assume trace(A) == 0; assert A == 0",
             DIRECT "[1] trace(A) == 0 by given\n[2] A == 0 by sum [1]\nshows [2]\nend",
             "only traces, or only matrices");
}

TEST(a_proof_brings_in_no_size_and_no_letter_but_a_pseudoinverse)
{
    const char *body = SQUARE POWER "assert rank(A) >= 2";
    REJECTED(body, DIRECT "[1] trace(eye(n - 2)) >= 0 by square eye(n - 2)\nend", "no such size");
    REJECTED(body, DIRECT "let E = columns(n, 0, 1)\nend", "no such matrix");
    REJECTED(body, DIRECT "let W = power(A, n)\nend", "no such matrix");
}

TEST(a_divisor_is_an_exception_wherever_it_hides)
{
#define GIVEN DIRECT "[1] h*A == 0 by given\n"
    const char *body = SQUARE STEP "assume h*A == 0; assert A == 0";
    CU_ASSERT(exceptions_left(body, GIVEN "[2] A == 0 by sum 1/h*[1]\nshows [2]\nend") == 1);
    CU_ASSERT(exceptions_left(body, GIVEN "[2] A == 0 by sum [1]/h\nshows [2]\nend") == 1);
    CU_ASSERT(exceptions_left(body, GIVEN "[2] A == 0 by sum (h/h^2)*[1]\nshows [2]\nend") == 1);
    CU_ASSERT(exceptions_left(body, GIVEN "[2] A == 0 by sum 1/(h/(h/h))*[1]\nshows [2]\nend") ==
              1);
    CU_ASSERT(exceptions_left(body, GIVEN "[2] A == 0 by sum (h-1)/(h^2-h)*[1]\nshows [2]\nend") ==
              2);
    MALFORMED(body, GIVEN "[2] A == 0 by sum h^-1*[1]\nshows [2]\nend", "a whole number");
    REJECTED(body, GIVEN "[2] A == 0 by sum 1/(h-h)*[1]\nshows [2]\nend", "divides by 0");
}

TEST(a_case_removes_only_its_own_exception)
{
#define DIVIDED GIVEN "[2] A == 0 by sum 1/h*[1]\nshows [2]\n"
    const char *body = SQUARE STEP "assume h*A == 0; assert A == 0";
    REJECTED(body, DIVIDED "case h = 1\ndirect\n[1] A == 0 by given\nshows [1]\nend",
             "no exception of the proof");
    REJECTED(body, DIVIDED "case h = h\ndirect\nend", "no exception of the proof");
    REJECTED(body, DIVIDED "case h = 0\ndirect\nend", "does not show this");
    CU_ASSERT(exceptions_left(body, DIVIDED "case h = 2*h\ndirect\n[1] 2*h*A == 0 by given\n"
                                            "[2] A == 0 by sum 1/2/h*[1]\nshows [2]\nend") == 1);
}

TEST(an_induction_has_no_gap)
{
    REJECTED(SQUARE POWER "assume (i - 1)*A == 0; assert i*A == 0",
             "proof 1\nbase i\nstep i\n[1] (i-1)*A == 0 by given\n[2] i*A == 0 by given\n"
             "[3] (i+1)*A == 0 by sum 2*[2] - [1]\nshows [3]\nend",
             "no hypothesis or domain reads");
    REJECTED(SQUARE POWER "assert i*(i - 1)*(i - 2)*(i - 3)*A == 0",
             "proof 1\nbase i\nstep i\n[1] i*(i-1)*(i-2)*(i-3)*A == 0 by given\n"
             "[2] (i+1)*i*(i-1)*(i-2)*A == 0 by sum (i+1)/(i-3)*[1]\nshows [2]\nend",
             "the step fails for some values");
    REJECTED(SQUARE STEP "assert h - h == 0", "proof 1\nbase h\nstep h\nend",
             "a variable from a range");
    MALFORMED(SQUARE POWER "assert i*A == 0", "proof 1\nbase i\nend", "expected step");
    MALFORMED(SQUARE POWER "forall j in 0:3; assert i*A == 0", "proof 1\nbase i\nstep j\nend",
              "the variable of the base");
}

TEST(an_unknown_format_is_refused)
{
    const char *body = SQUARE "assert A == A";
    CU_ASSERT(exceptions_left(body, DIRECT "end") == 0);
    MALFORMED(body, "proof 2\ndirect\nend", "format 1 only");
    MALFORMED(body, "proof\ndirect\nend", "a whole number");
    MALFORMED(body, "proof 1\nend", "direct or base");
}

TEST(a_case_within_another_removes_only_an_exception_of_that)
{
#define BY(factor)                                                                                 \
    "direct\n[1] " factor "*A == 0 by given\n[2] A == 0 by sum [1]/" factor "\nshows [2]\n"
    const char *body = SQUARE "symbol a, b; assume a*A == 0 && b*A == 0; assert A == 0";
    CU_ASSERT_EQUAL(exceptions_left(body, "proof 1\n" BY("a") "case a = 0\n" BY("b") "end"), 1);
    REJECTED(body,
             "proof 1\n" BY("a") "case a = 0\n" BY("b") "within\ncase b = 0\n" BY("a") "done\nend",
             "this is no hypothesis");
    REJECTED(body,
             "proof 1\n" BY("a") "case a = 0\n" BY("b") "within\ncase a = 0\n" BY("b") "done\nend",
             "no exception of the proof");
    MALFORMED(body, "proof 1\n" BY("a") "case a = 0\n" BY("b") "within\nend", "expected done");
}

TEST(a_name_is_given_once)
{
    REJECTED(SQUARE "assert A == B", DIRECT "let A = pinv(A)\nend", "this name is taken");
}

/* k starts at 1 only where a is not 0, and within these cases that is the exception a + k. */
TEST(an_exception_is_not_discarded_by_what_rests_on_it)
{
    const char *body = SQUARE "forall a in 0:3, k in rank(a):3; assume k*A == 0; assert A == 0";
    const char *proof =
        "proof 1\n" BY("k") "case a = 0\n" BY("k") "within\ncase a = a + k\n" BY("k") "done\nend";
    CU_ASSERT(exceptions_left(body, proof) > 0);
}

TEST(a_complex_number_is_not_its_conjugate)
{
    const char *proof = DIRECT "[1] s - s' == 0 by scalar s\nshows [1]\nend";
    CU_ASSERT(exceptions_left("forall s in matrix(1, 1); assert s == s'", proof) == 0);
    REJECTED("forall s in complex_matrix(1, 1); assert s == s'", proof, "its conjugate");
    REJECTED("forall s in complex_matrix(1, 1); assert trace(s) == trace(s')", DIRECT "end",
             "does not show this");
}
