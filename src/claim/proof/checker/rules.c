#include "claim/proof/checker/rules.h"

void vdmd_step_clear(vdmd_step *step, const vdmd_algebra *a)
{
    for (slong k = 0; k < step->citation_count; k++)
        vdmd_coefficient_clear(&step->citations[k].c, a->field);
    vdmd_free(step->citations);
    vdmd_poly_clear(&step->claim, a);
    vdmd_poly_clear(&step->argument, a);
    *step = (vdmd_step){0};
}

void vdmd_step_cite(vdmd_step *step, vdmd_citation citation)
{
    step->citations = vdmd_with_room(step->citations, step->citation_count, sizeof citation);
    step->citations[step->citation_count++] = citation;
}

void vdmd_add_cited(vdmd_poly *sum, const vdmd_citation *citation, const vdmd_step *cited,
                    vdmd_algebra *a)
{
    vdmd_poly transposed = {.shape = vdmd_shape_transposed(cited->claim.shape)};
    vdmd_poly product = {.shape = citation->shape};
    bool takes_trace = vdmd_poly_is_traced(sum) && !vdmd_poly_is_traced(&cited->claim);
    if (citation->is_transposed)
        vdmd_poly_add_transpose(&transposed, &cited->claim, a);
    vdmd_poly_add_multiple(takes_trace ? &product : sum, &citation->c, &citation->left,
                           citation->is_transposed ? &transposed : &cited->claim, &citation->right,
                           a);
    if (takes_trace)
        vdmd_poly_add_trace(sum, &product, a);
    vdmd_poly_clear(&transposed, a);
    vdmd_poly_clear(&product, a);
}

static void find_next_goal(vdmd_ledger *ledger)
{
    do
        ledger->goal++;
    while (ledger->goal < ledger->t->item_count &&
           ledger->t->items[ledger->goal].role != VDMD_GOAL);
    if (ledger->goal >= ledger->t->item_count)
        ledger->goal = WORD_MAX;
}

void vdmd_ledger_init(vdmd_ledger *ledger, vdmd_translation *t)
{
    *ledger = (vdmd_ledger){.t = t, .goal = -1};
    find_next_goal(ledger);
}

void vdmd_ledger_clear(vdmd_ledger *ledger)
{
    for (slong k = 0; k < ledger->count; k++)
        vdmd_step_clear(&ledger->steps[k], &ledger->t->algebra);
    vdmd_free(ledger->steps);
}

bool vdmd_ledger_is_complete(const vdmd_ledger *ledger)
{
    return ledger->goal == WORD_MAX;
}

/* An equation gives the inequality too. */
static bool implies(const vdmd_poly *p, bool p_is_inequality, const vdmd_poly *q,
                    bool q_is_inequality, const vdmd_algebra *a)
{
    return (q_is_inequality || !p_is_inequality) && vdmd_poly_equal(p, q, a);
}

static const char *check_given(const vdmd_ledger *ledger, vdmd_step *step)
{
    const vdmd_translation *t = ledger->t;
    step->until = 0;
    for (slong k = 0; k < t->item_count; k++)
        if (vdmd_is_usable(t, k, ledger->goal) &&
            implies(t->items[k].poly, t->items[k].is_inequality, &step->claim, step->is_inequality,
                    &t->algebra))
            step->until = FLINT_MAX(step->until, t->items[k].until);
    return step->until > 0 ? NULL : "this is no hypothesis, definition or earlier result";
}

static const char *check_citation(const vdmd_step *step, const vdmd_citation *citation,
                                  const vdmd_step *cited)
{
    bool fits = vdmd_poly_is_traced(&step->claim)
                    ? citation->shape.rows == citation->shape.columns
                    : vdmd_shapes_equal(citation->shape, step->claim.shape);
    if (!fits)
        return "a term of the sum has another shape";
    if (cited->is_inequality &&
        !(step->is_inequality && vdmd_coefficient_is_positive(&citation->c)))
        return "an inequality counts only with a positive number, and only towards another";
    return NULL;
}

static const char *check_sum(const vdmd_ledger *ledger, const vdmd_step *step, vdmd_poly *sum)
{
    for (slong k = 0; k < step->citation_count; k++) {
        const vdmd_step *cited = &ledger->steps[step->citations[k].step];
        const char *fault = check_citation(step, &step->citations[k], cited);
        if (fault)
            return fault;
        vdmd_add_cited(sum, &step->citations[k], cited, &ledger->t->algebra);
    }
    return vdmd_poly_equal(sum, &step->claim, &ledger->t->algebra) ? NULL : "the sum is not this";
}

static const char *check_scalar(const vdmd_step *step, vdmd_poly *sum, vdmd_algebra *a)
{
    vdmd_shape one = {VDMD_SIZE_ONE, VDMD_SIZE_ONE};
    if (a->is_complex)
        return "a complex number need not equal its conjugate";
    if (!vdmd_shapes_equal(step->argument.shape, one) || !vdmd_shapes_equal(sum->shape, one))
        return "this is not 1 x 1";
    vdmd_poly_add(sum, 1, &step->claim, a);
    vdmd_poly_add_transpose(sum, &step->argument, a);
    return vdmd_poly_equal(sum, &step->argument, a) ? NULL : "this is not P - P'";
}

static const char *check_square(const vdmd_step *step, vdmd_poly *sum, vdmd_algebra *a)
{
    if (!step->is_inequality || vdmd_poly_is_traced(&step->argument))
        return "a square gives only trace(P*P') >= 0, for a matrix P";
    vdmd_poly_add_square(sum, &step->argument, a);
    return vdmd_poly_equal(sum, &step->claim, a) ? NULL : "this is not trace(P*P')";
}

/* The trace of P P' is the sum of the squared moduli of P's entries. */
static const char *check_vanishing(const vdmd_ledger *ledger, const vdmd_step *step, vdmd_poly *sum)
{
    vdmd_algebra *a = &ledger->t->algebra;
    const vdmd_poly *bound = &ledger->steps[step->citations->step].claim;
    if (vdmd_poly_is_traced(&step->claim) || !vdmd_poly_is_traced(bound))
        return "only a matrix vanishes, and only by a trace";
    sum->shape = VDMD_TRACE_SHAPE;
    vdmd_poly_add_square(sum, &step->claim, a);
    vdmd_poly_add(sum, 1, bound, a);
    return sum->count == 0 ? NULL : "the step cited is not -trace(P*P')";
}

static const char *check_rule(const vdmd_ledger *ledger, vdmd_step *step, vdmd_poly *scratch)
{
    switch (step->rule) {
    case VDMD_BY_GIVEN:
        return check_given(ledger, step);
    case VDMD_BY_SUM:
        return check_sum(ledger, step, scratch);
    case VDMD_BY_SCALAR:
        return check_scalar(step, scratch, &ledger->t->algebra);
    case VDMD_BY_SQUARE:
        return check_square(step, scratch, &ledger->t->algebra);
    case VDMD_BY_VANISHING:
        return check_vanishing(ledger, step, scratch);
    default:
        return "there is no such rule";
    }
}

const char *vdmd_ledger_add(vdmd_ledger *ledger, vdmd_step *step)
{
    vdmd_algebra *a = &ledger->t->algebra;
    if (step->is_inequality && !vdmd_poly_is_traced(&step->claim))
        return "only traces have an order";
    step->until = WORD_MAX;
    for (slong k = 0; k < step->citation_count; k++)
        step->until = FLINT_MIN(step->until, ledger->steps[step->citations[k].step].until);
    vdmd_poly scratch = {.shape = step->claim.shape};
    const char *fault = check_rule(ledger, step, &scratch);
    vdmd_poly_clear(&scratch, a);
    if (a->field->has_overflowed)
        return "it is too large to check";
    if (fault)
        return fault;
    ledger->steps = vdmd_with_room(ledger->steps, ledger->count, sizeof *step);
    ledger->steps[ledger->count++] = *step;
    *step = (vdmd_step){0};
    return NULL;
}

const char *vdmd_ledger_show_goal(vdmd_ledger *ledger, slong step)
{
    if (vdmd_ledger_is_complete(ledger))
        return "nothing is left to show";
    const vdmd_item *goal = &ledger->t->items[ledger->goal];
    const vdmd_step *shown = &ledger->steps[step];
    if (shown->until <= ledger->goal)
        return "this step rests on the premise of another implication";
    if (!implies(&shown->claim, shown->is_inequality, goal->poly, goal->is_inequality,
                 &ledger->t->algebra))
        return "this step is not what the theorem asks next";
    find_next_goal(ledger);
    return NULL;
}
