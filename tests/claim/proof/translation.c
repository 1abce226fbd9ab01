/* The translation is trusted, so it is held against the evaluator on random instances. */
#include <stdio.h>

#include "claim/proof/draw.h"
#include "claim/proof/meaning.h"
#include "claim/proof/stated.h"
#include "claim/proof/translation/operand.h"
#include "support/harness.h"

enum { DRAWS = 1000, INSTANCES = 4 };

typedef struct {
    const char *body;
    const vdmd_poly *assigned; /* the translation of `e`, if the last statement assigns that */
    long compared, with_size_one, deficient, failed;
} survey;

static void check(bool is_right, const survey *s, const char *fault)
{
    vdmd_text message = {0};
    if (!is_right)
        vdmd_text_printf(&message, "%s: %s", fault, s->body);
    CU_assertImplementation(is_right, __LINE__, is_right ? "" : message.data, __FILE__, "",
                            CU_FALSE);
    vdmd_text_clear(&message);
}

/* A block must assert something, so `assert true` follows what was drawn. */
static slong assigned_slot(const vdmd_theorem *theorem)
{
    const vdmd_node *last = theorem->statements[theorem->count - 2];
    return last->kind == VDMD_NODE_ASSIGN ? last->children[0]->slot : -1;
}

/* NULL, with a complaint, if the assignment was not translated. */
static const vdmd_poly *assigned_poly(vdmd_translation *t, slong slot)
{
    vdmd_operand x = vdmd_stored_operand(t, &t->scopes->machine.locals[slot]);
    return x.kind == VDMD_TRACE ? x.poly : vdmd_as_matrix(t, x);
}

/* Whether some goal is false although all that may be used for it is true. No proof gets past that.
 */
static bool has_false_goal(const vdmd_translation *t, const bool *is_met)
{
    for (slong goal = 0; goal < t->item_count; goal++) {
        bool is_false = t->items[goal].role == VDMD_GOAL && !is_met[goal];
        for (slong k = 0; is_false && k < t->item_count; k++)
            is_false = is_met[k] || !vdmd_is_usable(t, k, goal);
        if (is_false)
            return true;
    }
    return false;
}

/* A norm is a ball, which passes unless it is proved to differ. */
static bool has_evaluated_value(const meaning *it, const vdmd_poly *p)
{
    const vdmd_value *expected = &it->at->machine.locals[assigned_slot(it->t->theorem)];
    vdmd_value value = {0};
    bool is_equal = false;
    meaning_of_poly(&value, it, p);
    if (value.rows == expected->rows && value.columns == expected->columns &&
        vdmd_value_compare(&is_equal, &value, VDMD_OP_EQUAL, expected) == VDMD_UNDECIDED)
        is_equal = true;
    vdmd_value_clear(&value);
    return is_equal;
}

static bool has_size_one(const instance *x)
{
    const vdmd_draw *sizes = x->sampler.drawn.at;
    return fmpq_is_one(&sizes[0].value.at->rational) || fmpq_is_one(&sizes[1].value.at->rational);
}

static void compare(survey *s, const meaning *it)
{
    const vdmd_translation *t = it->t;
    bool *is_met = vdmd_allocate(t->item_count, sizeof *is_met);
    for (slong k = 0; k < t->item_count; k++) {
        is_met[k] = meaning_meets(it, &t->items[k]);
        check(is_met[k] || t->items[k].role != VDMD_DEFINITION, s, "a definition is false");
    }
    if (!has_false_goal(t, is_met)) {
        check(it->at->fate != FAILED, s, "it fails, but its goals hold");
        if (s->assigned && it->at->fate == PASSED)
            check(has_evaluated_value(it, s->assigned), s, "the values differ");
    }
    vdmd_free(is_met);
    s->compared++;
    s->with_size_one += has_size_one(it->at);
    s->deficient += instance_is_deficient(it->at);
    s->failed += it->at->fate == FAILED;
}

static void compare_on_instances(survey *s, const vdmd_translation *t, vdmd_random *random)
{
    vdmd_field field;
    vdmd_field_init(&field);
    field.ctx = test_ctx;
    uint64_t seed = vdmd_random_next(random);
    for (int k = 0; k < INSTANCES; k++) {
        instance x;
        meaning it;
        instance_run(&x, t->theorem, &field, seed, vdmd_random_between(random, 0, TRIALS - 1));
        if ((x.fate == PASSED || x.fate == FAILED) && meaning_init(&it, t, &x)) {
            compare(s, &it);
            meaning_clear(&it);
        }
        instance_clear(&x);
    }
    vdmd_field_clear(&field);
}

/* Takes over what was drawn. */
static void try_translating(survey *s, drawn statements, vdmd_random *random)
{
    vdmd_text body = {0};
    stated it;
    vdmd_text_printf(&body, "%s; %s; assert true", statements.variables, statements.statements);
    REQUIRE_OK(stated_init(&it, body.data, test_ctx));
    vdmd_translation *t = vdmd_translate(&it.theorem, &(vdmd_proof_part){0});
    slong slot = assigned_slot(&it.theorem);
    s->body = body.data;
    s->assigned = slot >= 0 && !t->complaint ? assigned_poly(t, slot) : NULL;
    if (!t->complaint)
        compare_on_instances(s, t, random);
    vdmd_translation_free(t);
    stated_clear(&it);
    vdmd_text_clear(&body);
    drawn_clear(&statements);
}

static void check_reach(const survey *s)
{
    printf("# %ld instances: %ld with a size of 1, %ld rank-deficient, %ld that fail\n",
           s->compared, s->with_size_one, s->deficient, s->failed);
    CU_ASSERT(s->compared > DRAWS * INSTANCES * 2 / 3);
    CU_ASSERT(s->with_size_one > s->compared / 10);
    CU_ASSERT(s->deficient > s->compared / 10);
}

TEST(a_translated_expression_has_the_value_that_the_evaluator_gives)
{
    vdmd_random random = {2};
    survey s = {0};
    for (int k = 0; k < DRAWS; k++)
        try_translating(&s, draw_assignment(&random), &random);
    check_reach(&s);
    CU_ASSERT(s.failed < s.compared / 4);
}

TEST(a_translated_statement_that_fails_has_a_false_goal)
{
    static const manner manners[] = {BY_LAWS, NEAR_MISS, NEAR_MISS, AT_RANDOM};
    vdmd_random random = {3};
    survey s = {0};
    for (int k = 0; k < DRAWS; k++)
        try_translating(&s, draw_statement(manners[k % 4], REAL, &random), &random);
    check_reach(&s);
    CU_ASSERT(s.failed > s.compared / 4);
}
