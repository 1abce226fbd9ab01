/* Random statements, true and false, meet the prover with sampling off. Whatever it proves is then
 * evaluated exactly, at sizes up to 6 and on matrices that are often rank-deficient. */
#include <stdio.h>
#include <string.h>

#include <veridmd/claim.h>

#include "claim/proof/draw.h"
#include "claim/proof/instance.h"
#include "claim/proof/search/goals.h"
#include "claim/proof/stated.h"
#include "support/harness.h"

enum { STATEMENTS = 3000, OTHER_STATEMENTS = 500, SMALL_BUDGET = 10000 };

/* What a proof that is more than an expansion may hold. */
static const char *const marks[] = {"by sum", "by scalar", "by square", "by vanishing",
                                    "= pinv", "= columns", "= power",   "= trajectory",
                                    "step i", "case h"};
enum { MARKS = sizeof marks / sizeof *marks };

typedef struct {
    long proved, confirmed, deficient, refuted, with_mark[MARKS];
} tally;

typedef struct {
    bool fails, passes, passes_if_deficient;
} evidence;

static bool yields_to_a_short_search(vdmd_theorem *theorem, vdmd_part_kind kind, slong counter)
{
    vdmd_translation *t = vdmd_translate(theorem, &(vdmd_proof_part){NULL, kind, counter});
    vdmd_notebook book = {.t = t, .a = &t->algebra};
    vdmd_impasse impasse = {0};
    bool yields = !t->complaint && vdmd_show_goals(&book, &impasse, SMALL_BUDGET);
    vdmd_poly_clear(&impasse.remainder, &t->algebra);
    vdmd_notebook_clear(&book);
    vdmd_translation_free(t);
    return yields;
}

/* A full search that fails takes up to a second, so a short one goes ahead of it. */
static bool is_promising(const char *body)
{
    stated it;
    REQUIRE_OK(stated_init(&it, body, test_ctx));
    vdmd_theorem *theorem = &it.theorem;
    bool is = yields_to_a_short_search(theorem, VDMD_DIRECT, 0);
    for (slong k = 0; !is && k < theorem->symbol_count; k++)
        is = strcmp(theorem->declared[k]->text, "i") == 0 &&
             yields_to_a_short_search(theorem, VDMD_BASE, k) &&
             yields_to_a_short_search(theorem, VDMD_STEP, k);
    stated_clear(&it);
    return is;
}

/* NULL unless it is proved. */
static const vdmd_outcome *proof_of(vdmd_checker *checker, const char *body)
{
    vdmd_text text = {0};
    vdmd_text_printf(&text, "theorem \"t\"\n%s\nend", body);
    REQUIRE_OK(vdmd_checker_run(checker, text.data, "test", test_ctx));
    vdmd_text_clear(&text);
    const vdmd_outcome *outcome = vdmd_checker_outcome(checker, 0);
    return vdmd_outcome_grade(outcome) == VDMD_GRADE_PROVED ? outcome : NULL;
}

/* Kept to the values that the proof covers, if there is one. */
static char *body_of(const drawn *it, const vdmd_outcome *proved)
{
    vdmd_text body = {0};
    vdmd_text_printf(&body, "%s; ", it->variables);
    for (long k = 0; proved && vdmd_outcome_exception(proved, k); k++)
        vdmd_text_printf(&body, "assume %s != 0; ", vdmd_outcome_exception(proved, k));
    if (proved && vdmd_outcome_text(proved, VDMD_SIZES))
        vdmd_text_printf(&body, "assume %s; ", vdmd_outcome_text(proved, VDMD_SIZES));
    vdmd_text_append(&body, it->statements);
    return vdmd_text_release(&body);
}

/* Up to the first instance that fails. */
static evidence evaluated(const char *body, uint64_t seed)
{
    evidence found = {0};
    stated it;
    vdmd_field field;
    REQUIRE_OK(stated_init(&it, body, test_ctx));
    vdmd_field_init(&field);
    field.ctx = test_ctx;
    for (slong trial = 0; !found.fails && trial < TRIALS; trial++) {
        instance x;
        instance_run(&x, &it.theorem, &field, seed, trial);
        found.fails = x.fate == FAILED;
        found.passes = found.passes || x.fate == PASSED;
        found.passes_if_deficient =
            found.passes_if_deficient || (x.fate == PASSED && instance_is_deficient(&x));
        instance_clear(&x);
    }
    vdmd_field_clear(&field);
    stated_clear(&it);
    return found;
}

static void confirm(tally *counts, const drawn *it, const vdmd_outcome *proved, uint64_t seed)
{
    char *body = body_of(it, proved);
    evidence found = evaluated(body, seed);
    CU_assertImplementation(!found.fails, __LINE__, body, __FILE__, "", CU_FALSE);
    counts->proved++;
    counts->confirmed += found.passes;
    counts->deficient += found.passes_if_deficient;
    for (int k = 0; k < MARKS; k++)
        counts->with_mark[k] += strstr(vdmd_outcome_text(proved, VDMD_PROOF), marks[k]) != NULL;
    vdmd_free(body);
}

static void try_statement(tally *counts, manner how, domains kind, const vdmd_options *options,
                          vdmd_random *random)
{
    drawn it = draw_statement(how, kind, random);
    uint64_t seed = vdmd_random_next(random);
    char *body = body_of(&it, NULL);
    vdmd_checker *checker;
    REQUIRE_OK(vdmd_checker_new(&checker, options, test_ctx));
    const vdmd_outcome *proved = is_promising(body) ? proof_of(checker, body) : NULL;
    if (proved)
        confirm(counts, &it, proved, seed);
    else if (how != BY_LAWS)
        counts->refuted += evaluated(body, seed).fails;
    vdmd_checker_free(checker);
    vdmd_free(body);
    drawn_clear(&it);
}

static tally try_statements(size_t count, domains kind)
{
    static const manner manners[] = {BY_LAWS, NEAR_MISS, BY_LAWS, NEAR_MISS, AT_RANDOM};
    vdmd_random random = {1};
    tally counts = {0};
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_NO_SAMPLING, 1);
    for (size_t k = 0; k < count; k++)
        try_statement(&counts, manners[k % (sizeof manners / sizeof *manners)], kind, options,
                      &random);
    vdmd_options_free(options);
    printf("# %ld false; %ld proved, %ld evaluated, %ld on rank-deficient matrices\n",
           counts.refuted, counts.proved, counts.confirmed, counts.deficient);
    return counts;
}

TEST(random_identities_over_other_domains_that_are_proved_hold)
{
    for (domains kind = COMPLEX; kind <= STRUCTURED; kind++) {
        tally counts = try_statements(OTHER_STATEMENTS, kind);
        CU_ASSERT(counts.refuted > OTHER_STATEMENTS / 4);
        CU_ASSERT(counts.confirmed > OTHER_STATEMENTS / 4);
    }
}

TEST(random_identities_that_are_proved_hold)
{
    tally counts = try_statements(STATEMENTS, REAL);
    CU_ASSERT(counts.refuted > STATEMENTS / 3);
    CU_ASSERT(counts.proved > STATEMENTS / 3);
    CU_ASSERT(counts.confirmed > counts.proved * 19 / 20);
    CU_ASSERT(counts.deficient > counts.proved / 2);
    CU_ASSERT(counts.with_mark[0] > counts.proved / 2);
    for (int k = 0; k < MARKS; k++)
        CU_assertImplementation(counts.with_mark[k] >= 10, __LINE__, marks[k], __FILE__, "",
                                CU_FALSE);
}
