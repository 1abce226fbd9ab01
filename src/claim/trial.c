/* One instance of a claim, or one bare expression, at rising precision. */
#include "claim/checker.h"
#include "core/balls.h"
#include "core/precision.h"

vdmd_grade vdmd_grade_of(unsigned uses)
{
    if (uses & VDMD_USES_SYMBOLS)
        return VDMD_GRADE_SYMBOLIC;
    return uses & VDMD_USES_BALLS ? VDMD_GRADE_ENCLOSED : VDMD_GRADE_EXACT;
}

void vdmd_trial_clear(vdmd_trial *trial)
{
    vdmd_draws_clear(&trial->drawn);
    vdmd_free(trial->detail);
    *trial = (vdmd_trial){0};
}

typedef struct {
    vdmd_trial *trial;
    vdmd_checker *c;
    const vdmd_node *claim;
    vdmd_instance instance;
    bool is_patient;
} trying;

/* A false assertion is final: every assumption before it was proved. */
static void conclude(vdmd_trial *trial, vdmd_machine *m, vdmd_status status)
{
    trial->uses = m->uses;
    trial->is_dropped = m->is_dropped;
    if (m->failed) {
        trial->result = VDMD_FAILED;
        trial->assertion = m->failed;
        trial->detail = vdmd_text_release(&m->sides);
    } else if (m->doubt || status == VDMD_UNDECIDED) {
        trial->result = VDMD_DOUBTED;
        trial->detail = vdmd_string_copy(m->doubt ? m->doubt : vdmd_context_error(m->field->ctx));
    } else {
        trial->result = m->is_dropped || m->assertions == 0 ? VDMD_SKIPPED : VDMD_PASSED;
    }
}

static vdmd_status attempt_claim(void *state, slong prec)
{
    const trying *t = state;
    vdmd_sampler sampler = {.instance = t->instance, .combinations = 1};
    vdmd_machine m;
    vdmd_status status = vdmd_machine_start(&m, t->c, prec);
    m.sampler = &sampler;
    m.coverage = &t->c->coverage;
    if (status == VDMD_OK)
        status = vdmd_execute(t->claim, &m);
    vdmd_trial_clear(t->trial);
    t->trial->drawn = sampler.drawn;
    if (status == VDMD_OK || status == VDMD_UNDECIDED) {
        conclude(t->trial, &m, status);
        bool may_improve = t->trial->result == VDMD_DOUBTED && m.uses & VDMD_USES_BALLS;
        status = may_improve && t->is_patient ? VDMD_UNDECIDED : VDMD_OK;
    }
    vdmd_machine_finish(&m, t->c);
    return status;
}

vdmd_status vdmd_trial_run(vdmd_trial *trial, vdmd_checker *c, const vdmd_node *claim,
                           vdmd_instance instance, bool is_patient)
{
    trying t = {trial, c, claim, instance, is_patient};
    const char *goal = instance.name ? instance.name : "a claim";
    vdmd_status status = vdmd_raise_precision(attempt_claim, &t, goal, c->field.ctx);
    return status == VDMD_UNDECIDED ? VDMD_OK : status;
}

typedef struct {
    vdmd_outcome *outcome;
    vdmd_checker *c;
    const vdmd_node *expression;
} showing;

static vdmd_status keep_value(vdmd_outcome *outcome, const vdmd_value *value, vdmd_context *ctx)
{
    vdmd_matrix *matrix = vdmd_value_is_exact(value) || vdmd_value_is_enclosed(value)
                              ? vdmd_value_to_matrix(value)
                              : NULL;
    if (vdmd_value_is_enclosed(value) &&
        !vdmd_balls_are_accurate(matrix->balls, vdmd_goal_bits(ctx))) {
        vdmd_matrix_free(matrix);
        return vdmd_fail(ctx, VDMD_UNDECIDED, "the digits of this value are not proved");
    }
    vdmd_text text = {0};
    vdmd_value_write(&text, value, SIZE_MAX);
    outcome->texts[VDMD_PRINTED] = vdmd_text_release(&text);
    outcome->matrix = matrix;
    return VDMD_OK;
}

static vdmd_status attempt_value(void *state, slong prec)
{
    const showing *s = state;
    vdmd_context *ctx = s->c->field.ctx;
    vdmd_machine m;
    vdmd_value value = {0};
    vdmd_status status = vdmd_machine_start(&m, s->c, prec);
    if (status == VDMD_OK)
        status = vdmd_evaluate(&value, s->expression, &m);
    if (status == VDMD_OK)
        status = keep_value(s->outcome, &value, ctx);
    vdmd_free(s->outcome->texts[VDMD_REASON]);
    s->outcome->texts[VDMD_REASON] =
        status == VDMD_UNDECIDED ? vdmd_string_copy(vdmd_context_error(ctx)) : NULL;
    if (status == VDMD_OK && m.uses & VDMD_USES_SYMBOLS)
        vdmd_outcome_add_exceptions(s->outcome, m.field);
    s->outcome->grade = vdmd_grade_of(m.uses);
    vdmd_value_clear(&value);
    vdmd_machine_finish(&m, s->c);
    return status == VDMD_UNDECIDED && !(m.uses & VDMD_USES_BALLS) ? VDMD_OK : status;
}

vdmd_status vdmd_show(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *statement)
{
    showing s = {outcome, c, statement->children[0]};
    outcome->verdict = VDMD_VALUE;
    vdmd_status status = vdmd_raise_precision(attempt_value, &s, "a value", c->field.ctx);
    if (outcome->texts[VDMD_REASON])
        return vdmd_fail(c->field.ctx, VDMD_UNDECIDED, "%s: %s", statement->place.script->name,
                         outcome->texts[VDMD_REASON]);
    return status;
}
