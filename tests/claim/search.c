/* How far the search for a counterexample goes, and what it says of itself. */
#include <string.h>

#include <veridmd/claim.h>

#include "support/harness.h"

typedef struct {
    vdmd_verdict verdict;
    long instances, distinct, structured, unrun[2];
    bool is_exhausted;
    char note[300], witness[2000];
} findings;

static void keep(char *to, size_t size, const char *text)
{
    snprintf(to, size, "%s", text ? text : "");
}

static findings judged(const char *body, long seed)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_SEED, seed);
    vdmd_text text = {0};
    vdmd_text_printf(&text, "claim 'c'; %s\nend", body);
    vdmd_checker *checker;
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_MAX_BITS, 1000));
    REQUIRE_OK(vdmd_checker_new(&checker, options, test_ctx));
    REQUIRE_OK(vdmd_checker_run(checker, text.data, "t", test_ctx));
    const vdmd_outcome *outcome = vdmd_checker_outcome(checker, 0);
    findings f = {
        .verdict = vdmd_outcome_verdict(outcome),
        .instances = vdmd_outcome_instances(outcome),
        .distinct = vdmd_outcome_distinct_instances(outcome),
        .structured = vdmd_outcome_structured_instances(outcome),
        .unrun = {vdmd_outcome_unrun_line(outcome, 0), vdmd_outcome_unrun_line(outcome, 1)},
        .is_exhausted = vdmd_outcome_is_exhausted(outcome)};
    keep(f.note, sizeof f.note, vdmd_outcome_note(outcome, 0));
    keep(f.witness, sizeof f.witness, vdmd_outcome_text(outcome, VDMD_WITNESS));
    vdmd_checker_free(checker);
    vdmd_options_free(options);
    vdmd_text_clear(&text);
    return f;
}

#define EXPECT(condition, body) CU_assertImplementation(condition, __LINE__, body, __FILE__, "", 0)

/* The witness, pasted back with the assumption, meets it and fails again. */
static void check_refuted(const char *domains, const char *assumption, const char *assertion)
{
    for (long seed = 1; seed <= 3; seed++) {
        char body[2400];
        snprintf(body, sizeof body, "forall %s; assume %s; assert %s", domains, assumption,
                 assertion);
        findings f = judged(body, seed);
        EXPECT(f.verdict == VDMD_REFUTED, body);
        const char *last = strstr(f.witness, "assert");
        REQUIRE(last != NULL);
        snprintf(body, sizeof body, "%.*sassume %s; assert %s", (int)(last - f.witness), f.witness,
                 assumption, assertion);
        EXPECT(judged(body, seed).verdict == VDMD_REFUTED, body);
    }
}

TEST(structured_matrices_refute_what_plain_ones_miss)
{
    const char *one = "A in matrix(4, 4)", *two = "A in matrix(4, 4), B in matrix(4, 4)";
    check_refuted(one, "A' == -A", "A == 0");
    check_refuted(one, "A'*A == eye(4)", "A' == A");
    check_refuted(one, "A'*A == A*A'", "A' == A");
    check_refuted(one, "A'*A == A*A'", "A' == A || A' == -A || A'*A == eye(4)");
    check_refuted(one, "A^2 == A", "A' == A");
    check_refuted(one, "A^2 == A && A' == A", "A == diag(diag(A))");
    check_refuted(one, "A^2 == eye(4)", "A' == A");
    check_refuted(one, "A^2 == 0", "A == 0");
    check_refuted("A in invertible(4)", "A' == -A", "det(A) < 0");
    check_refuted("A in matrix(5, 5, 2)", "A^2 == A", "trace(A) == 1");
    check_refuted("Q in matrix(5, 3)", "Q'*Q == eye(3)", "Q*Q' == eye(5)");
    check_refuted(two, "A*B == B*A", "A*B == (A*B)' || rank([A(:), B(:)]) < 2");
    check_refuted(two, "A' == -A && B' == -B", "A*B == B*A");
    check_refuted(two, "A^2 == A && B^2 == B && A*B == B*A", "A*B == A || A*B == B");
}

TEST(structured_matrices_stay_in_their_domains)
{
    findings f = judged("forall n in 0:4, Q in orthogonal(n), T in invertible(n), r in 0:3\n"
                        "forall X in matrix(n, 3, r), v in matrix(40, 1); assume n != 1\n"
                        "assert Q'*Q == eye(n) && rank(T) == n && rank(X) == r\n"
                        "assert size(X) == [n 3] && size(v) == [40 1]",
                        1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.structured == 100 && !*f.note);
}

TEST(true_claims_hold_and_count_their_distinct_instances)
{
    findings f = judged("forall A in matrix(4, 4); assume A' == -A; assert trace(A) == 0", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.instances == 100 && f.distinct == 1 + f.structured);
    CU_ASSERT(f.structured > 50 && !f.is_exhausted);
    f = judged("forall A in matrix(4, 4); assume A'*A == 0; assert A == 0", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.instances == 100 && f.distinct == 1);
    f = judged("forall Q in orthogonal(1); assert Q^2 == 1", 1);
    CU_ASSERT(f.instances == 100 && f.distinct == 2);
    f = judged("forall A in matrix(4, 4); assume A'*A == eye(4); assert det(A)^2 == 1", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.instances < 25);
}

static void check_exhausted(const char *body, long cases)
{
    findings f = judged(body, 1);
    EXPECT(f.verdict == VDMD_HOLDS && f.is_exhausted && f.distinct == cases, body);
}

TEST(finite_domains_are_exhausted)
{
    check_exhausted("forall n in 1:100, m in 1:100; assert n*m > 0", 100L * 100);
    check_exhausted("forall n in 1:140, m in 1:n-1; assert m < n", 140 * 139 / 2);
    check_exhausted("forall n in 1:12; w = 2.^(1:n); forall x in w, k in n:-1/2:1; assert x > 1",
                    2 * 650 - 78); /* the sum of n (2n - 1) */
    check_exhausted("forall s in {'a', 'b', 'a'}, A in {eye(2), [1 0; 0 1], 1}; assert s != 'c'",
                    4);
    check_exhausted("forall n in 1:200; assume n > 100; forall m in 1:100; assert n > m", 10000);
    check_exhausted("forall n in 1:5000; assume n == 77; assert n > 76", 1);
    check_exhausted("forall n in 1:150; assert sqrt(n + 1) > sqrt(n)", 150);
}

TEST(every_single_case_is_reached)
{
    findings f = judged("forall n in 1:6, m in 1:6, k in 1:6; assert [n m k] != [2 3 4]", 1);
    CU_ASSERT(f.verdict == VDMD_REFUTED && !f.is_exhausted);
    CU_ASSERT_PTR_NOT_NULL(strstr(f.witness, "n = 2\nm = 3\nk = 4\n"));
    /* Whether a case passes is counted, so the count shows that none is left out. */
    long cases = 0;
    for (long n = 0; n <= 9; n++)
        for (long m = n; m <= 7; m++)
            cases += n + m == 8 ? 0 : 3 * m;
    check_exhausted("forall n in 0:9, m in n:7; assert true; assume n + m != 8\n"
                    "forall s in {-1, -2, -3}, k in 1:m; assert true",
                    cases);
}

TEST(nothing_else_is_called_exhausted)
{
    const char *const bodies[] = {
        "forall n in 1:10001; assert n > 0",
        "forall n in 1:141, m in 1:n; assert m <= n",
        "forall n in 1:2, h in rational(0, 1); assert h <= n",
        "forall n in 1:300; assume n > 200; forall A in matrix(1, 1); assert A == A",
        "forall n in 1:300, m in 1:10^(6*max(0, n-299)); assert m > 0",
        "forall n in 1:5000; assert 1/(n - 2777) != 0",
        "forall n in 1:5000; assume n != 2777 || pi == pi; assert true",
        "assert true"};
    for (size_t k = 0; k < sizeof bodies / sizeof *bodies; k++) {
        findings f = judged(bodies[k], 1);
        EXPECT(f.verdict == VDMD_HOLDS && !f.is_exhausted, bodies[k]);
    }
    CU_ASSERT(judged("forall n in 1:9; assume n > 9; assert true", 1).verdict == VDMD_OPEN);
}

TEST(a_case_that_cannot_be_decided_is_named_and_hides_no_counterexample)
{
    findings f = judged("forall n in 1:5000; assert 1/(n - 2777) != 0", 1);
    CU_ASSERT(strstr(f.note, "division by zero") && strstr(f.note, "n = 2777"));
    CU_ASSERT(f.distinct == 4999);
    f = judged("forall n in 1:5000; assert 1/(n - 2777) != 1", 1);
    CU_ASSERT(f.verdict == VDMD_REFUTED && strstr(f.witness, "n = 2778"));
}

TEST(assertions_that_tested_nothing_are_named)
{
    findings f = judged("assert true\nfor k = 3:1\nassert false\nassert k > 0\nend", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.unrun[0] == 3 && f.unrun[1] == 4);
    CHECK_TEXT(f.note, "line 3: this assertion never ran: assert false");
    f = judged("forall n in 1:900; assert true; for k = 777:min(n, 1554 - n); assert true; end", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.unrun[0] == 0 && !*f.note);
    f = judged("forall A in invertible(3); assert null(A) == 7", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && f.unrun[0] == 0 && strstr(f.note, "only empty matrices"));
    f = judged("forall A in matrix(3, 3); assert A*null(A) == 0", 1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && !*f.note);
}

TEST(identities_hold_in_dimension_zero_too)
{
    findings f = judged(
        "forall n in 0:2, m in 0:2, A in matrix(n, m), F in matrix(n, n), x in matrix(n, 1)\n"
        "N = null(A); P = projector(A); I = eye(n)\n"
        "assert A*N == 0 && 0 == N'*A' && !(A*N != 0) && rank(A) + rank(N) == m\n"
        "assert A*pinv(A)*A == A && P*A == A && trace(P) == rank(A) && dmd(A, A) == P\n"
        "assert ones(n, m) == 1 && (norm(A, 1) == 0) == (A == 0) && det(I) == 1 && inv(I) == I\n"
        "assert kron(I, 2) == 2*I && size(max(ones(2, m))) == [1 m]\n"
        "assert rkstep('euler', F, 1) == I + F && rkstep([0; 1], F, 1) == I + F\n"
        "assert rkstep('gauss2', 0*F, 1) == I && dmd(trajectory(F, x, 1))*x == F*x\n"
        "v = ones(1, 3); v(1:n) = x; assert v(1:n)' == x",
        1);
    CU_ASSERT(f.verdict == VDMD_HOLDS && !*f.note);
}

static void count_cases(const char *line, void *count)
{
    *(long *)count += strstr(line, " of 400 (`trials` limits this)") != NULL;
}

TEST(progress_counts_the_cases_of_an_exhaustion)
{
    long count = 0;
    vdmd_context_on_progress(test_ctx, count_cases, &count);
    findings f = judged("forall n in 1:20, m in 1:20; assert n*m > 0", 1);
    vdmd_context_on_progress(test_ctx, NULL, NULL);
    REQUIRE(f.is_exhausted && count == 400);
}
