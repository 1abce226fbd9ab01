/* A proof that was changed is rejected, unless the change only spells the same term another way. */
#include <stdio.h>
#include <string.h>

#include <veridmd/claim.h>

#include "claim/proof/changes.h"
#include "claim/proof/search/plan.h"
#include "claim/proof/stated.h"
#include "support/harness.h"

#define SQUARE "forall n in 1:3, A in matrix(n, n), B in matrix(n, n); "
#define PLAIN "forall n in 1:3, m in 1:3, X in matrix(n, m), Z in matrix(n, m); "
#define VECTORS "forall n in 1:3, x in matrix(n, 1), y in matrix(n, 1); "
#define STEP "forall h in rational(0, 1); "

static const char *const theorems[] = {
    SQUARE "assume A'*A + B'*B == 0; assert A == 0",
    SQUARE "assume A == A' && A*B == B; assert B'*A == B'",
    SQUARE "assume A*B + B'*A' == 0; assert A*B*B'*A' == B'*A'*A*B",
    SQUARE "assert A != B || A*B == B*A; assert (A == 0) == (A + B == B)",
    SQUARE "forall i in 0:3; assume A*A == 0; assert (eye(n) + A)^i == eye(n) + i*A",
    SQUARE "forall i in 0:3; assert (A*B)^i*A == A*(B*A)^i",
    SQUARE STEP "assume h*A == B && B*B == B; assert h^2*A*A == B",
    SQUARE STEP "assume (h - 1)*A == 0 && h*B == A + B; assert A*B == h*A*B && A == 0",
    SQUARE "forall x in matrix(n, 1); S = trajectory(A, x, n); "
           "assert B*S(:, 2:end) == B*A*S(:, 1:n)",
    PLAIN STEP "assert pinv(h*X) * (h*X) * (h*X)' == h*X'",
    PLAIN "assert pinv(X') == pinv(X)'",
    PLAIN "assert [X, Z]*[Z, X]' == X*Z' + Z*X'",
    PLAIN "assert norm(projector(X)*Z, \"fro\") <= norm(Z, \"fro\")",
    PLAIN "assert rank(X) <= n",
    VECTORS "assert x*x'*y == x*y'*x",
};
enum { THEOREMS = sizeof theorems / sizeof *theorems };

typedef struct {
    stated statement;
    char *proof;
    long changes, respellings;
} specimen;

/* The proof that the search finds, with its continued lines joined. */
static void specimen_init(specimen *it, const char *body)
{
    *it = (specimen){0};
    REQUIRE_OK(stated_init(&it->statement, body, test_ctx));
    vdmd_text reason = {0}, joined = {0};
    char *found = vdmd_search_proof(&reason, &it->statement.theorem);
    REQUIRE(found);
    for (const char *c = found; *c; c++) {
        if (strncmp(c, "...\n", 4) == 0)
            c += strspn(c, ".\n ");
        vdmd_text_append_bytes(&joined, c, 1);
    }
    vdmd_text_append(&joined, "\n");
    it->proof = vdmd_text_release(&joined);
    slong exceptions;
    REQUIRE_OK(stated_verify(&exceptions, &it->statement, it->proof));
    vdmd_text_clear(&reason);
    vdmd_free(found);
}

static void specimen_clear(specimen *it)
{
    stated_clear(&it->statement);
    vdmd_free(it->proof);
}

static vdmd_span claim_of(const char *line)
{
    const char *start = strchr(line, ']') + 1;
    return (vdmd_span){start, strcspn(start, "=>")};
}

static const char *line_cited(const char *proof, const char *citation)
{
    const char *line = line_of(proof, citation);
    do
        line = line_of(proof, line - 1);
    while (strncmp(line + strspn(line, " "), citation, strcspn(citation, "]") + 1) != 0);
    return line;
}

/* As an expression of a claim: each step cited is written out, and each identity is I. */
static void write_out(vdmd_text *text, const char *proof, vdmd_span part)
{
    vdmd_text_append(text, "(");
    for (const char *c = part.start; c < part.start + part.length; c++) {
        if (*c == '[') {
            write_out(text, proof, claim_of(line_cited(proof, c)));
            c = strchr(c, ']');
        } else if (strncmp(c, "eye(", 4) == 0) {
            vdmd_text_append(text, "I");
            c = strchr(c, ')');
        } else {
            vdmd_text_append_bytes(text, c, 1);
        }
    }
    vdmd_text_append(text, ")");
}

/* Assigns what a line claims to `claimed`, and what its reason gives to `reason`. */
static void write_meaning(vdmd_text *text, const char *proof, const char *line)
{
    bool is_step = line[strspn(line, " ")] == '[';
    const char *rule = is_step ? strstr(line, " by ") + 4 : line + strspn(line, " ");
    const char *argument = rule + strcspn(rule, " \n");
    vdmd_text_append(text, "claimed = ");
    write_out(text, proof, is_step ? claim_of(line) : vdmd_span_of("0"));
    vdmd_text_append(text, "; reason = ");
    write_out(text, proof,
              *argument == ' ' ? (vdmd_span){argument, strcspn(argument, "\n")}
                               : vdmd_span_of("0"));
    if (strncmp(rule, "square", 6) == 0)
        vdmd_text_append(text, "; reason = trace(reason*reason')");
    if (strncmp(rule, "scalar", 6) == 0)
        vdmd_text_append(text, "; reason = reason - reason'");
}

/* Whether the evaluator finds the same value in both lines, when the letters are unrelated square
 * matrices. That is no work of the checker's, and uses no hypothesis. */
static bool is_same_line(const char *proof, const char *changed, size_t line)
{
    vdmd_text text = {0};
    vdmd_text_append(&text, "claim \"same\"; I = eye(4); forall h in 2:99, i in 2:99, n in 2:99");
    for (vdmd_span it = next_name(proof); it.length > 0; it = next_name(it.start + it.length))
        if (!vdmd_is_one_of(*it.start, "hinm"))
            vdmd_text_printf(&text, "; forall %.*s in invertible(4)", (int)it.length, it.start);
    vdmd_text_append(&text, "\n");
    write_meaning(&text, proof, proof + line);
    vdmd_text_append(&text, "; first = claimed; second = reason\n");
    write_meaning(&text, changed, changed + line);
    vdmd_text_append(&text, "; assert first == claimed && second == reason; end");
    vdmd_checker *checker;
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_TRIALS, 8);
    REQUIRE_OK(vdmd_checker_new(&checker, options, test_ctx));
    bool is = vdmd_checker_run(checker, text.data, "test", test_ctx) == VDMD_OK &&
              vdmd_outcome_is_as_stated(vdmd_checker_outcome(checker, 0));
    vdmd_checker_free(checker);
    vdmd_options_free(options);
    vdmd_text_clear(&text);
    return is;
}

static void try_change(void *state, vdmd_span removed, const char *inserted)
{
    specimen *it = state;
    vdmd_text changed = {0};
    vdmd_text_printf(&changed, "%.*s%s%s", (int)(removed.start - it->proof), it->proof, inserted,
                     removed.start + removed.length);
    slong exceptions;
    it->changes++;
    if (stated_verify(&exceptions, &it->statement, changed.data) == VDMD_OK) {
        size_t line = (size_t)(line_of(it->proof, removed.start) - it->proof);
        bool keeps_the_line = !memchr(removed.start, '\n', removed.length);
        CU_assertImplementation(keeps_the_line && is_same_line(it->proof, changed.data, line),
                                __LINE__, changed.data, __FILE__, "", CU_FALSE);
        it->respellings++;
    }
    vdmd_text_clear(&changed);
}

TEST(each_change_to_one_term_of_a_proof_is_rejected)
{
    static const char *const features[] = {
        "by given", "by sum", "by scalar", "by square", "by vanishing", "step i",       "case h",
        "/h",       "(i+1)*", "]'",        "= pinv",    "= columns",    "= trajectory", "= power"};
    vdmd_text all = {0};
    long changes = 0, respellings = 0;
    for (int k = 0; k < THEOREMS; k++) {
        specimen it;
        specimen_init(&it, theorems[k]);
        visit_changes(it.proof, try_change, &it);
        changes += it.changes;
        respellings += it.respellings;
        vdmd_text_append(&all, it.proof);
        specimen_clear(&it);
    }
    printf("# %ld changes, of which %ld spell the same term\n", changes, respellings);
    CU_ASSERT(changes > 3000 && respellings < changes / 100);
    for (size_t k = 0; k < sizeof features / sizeof *features; k++)
        CU_assertImplementation(strstr(all.data, features[k]) != NULL, __LINE__, features[k],
                                __FILE__, "", CU_FALSE);
    vdmd_text_clear(&all);
}

TEST(only_another_spelling_counts_as_the_same_line)
{
    const char *steps = "[1] A + A' == 0 by given\n[2] A == 0 by given\n";
    vdmd_text proof = {0}, same = {0}, other = {0};
    vdmd_text_printf(&proof, "%s[3] A == 0 by sum [1] - [2]'\n", steps);
    vdmd_text_printf(&same, "%s[3] A == 0 by sum [1]' - [2]'\n", steps);
    vdmd_text_printf(&other, "%s[3] A == 0 by sum [1] - [2]\n", steps);
    CU_ASSERT(is_same_line(proof.data, same.data, strlen(steps)));
    CU_ASSERT(!is_same_line(proof.data, other.data, strlen(steps)));
    VDMD_EACH(vdmd_text, vdmd_text_clear, &proof, &same, &other);
}

TEST(a_proof_proves_no_other_theorem)
{
    specimen specimens[THEOREMS];
    for (int k = 0; k < THEOREMS; k++)
        specimen_init(&specimens[k], theorems[k]);
    for (int k = 0; k < THEOREMS; k++)
        for (int j = 0; j < THEOREMS; j++) {
            slong exceptions;
            vdmd_status status =
                stated_verify(&exceptions, &specimens[k].statement, specimens[j].proof);
            CU_assertImplementation((status == VDMD_OK) == (j == k), __LINE__, theorems[k],
                                    __FILE__, "", CU_FALSE);
        }
    for (int k = 0; k < THEOREMS; k++)
        specimen_clear(&specimens[k]);
}
