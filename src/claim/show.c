/* A bare expression, at rising precision. */
#include "claim/checker.h"
#include "claim/value/algebraic.h"
#include "core/balls.h"
#include "core/precision.h"

enum { MOST_BYTES_ROUNDED = 1500 };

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
    if (vdmd_value_is_long(value)) {
        vdmd_text_append(&text, "that is ");
        vdmd_value_write_rounded(&text, value, MOST_BYTES_ROUNDED);
        vdmd_outcome_add_note(outcome, &text);
    }
    return VDMD_OK;
}

static vdmd_status evaluate_once(const showing *s, slong prec, bool is_algebraic)
{
    vdmd_context *ctx = s->c->field.ctx;
    vdmd_machine m;
    vdmd_value value = {0};
    vdmd_status status = vdmd_machine_start(&m, s->c, prec, is_algebraic);
    if (status == VDMD_OK)
        status = vdmd_evaluate(&value, s->expression, &m);
    if (status == VDMD_OK)
        status = keep_value(s->outcome, &value, ctx);
    vdmd_free(s->outcome->texts[VDMD_REASON]);
    s->outcome->texts[VDMD_REASON] = status == VDMD_UNDECIDED ? vdmd_machine_doubt(&m) : NULL;
    if (status == VDMD_OK && m.uses & VDMD_USES_SYMBOLS)
        vdmd_outcome_add_exceptions(s->outcome, m.field);
    s->outcome->grade = vdmd_grade_of(m.uses);
    vdmd_value_clear(&value);
    vdmd_machine_finish(&m, s->c);
    return status == VDMD_UNDECIDED && !(m.uses & VDMD_USES_BALLS) ? VDMD_OK : status;
}

static vdmd_status attempt_value(void *state, slong prec)
{
    const showing *s = state;
    vdmd_status status = evaluate_once(s, prec, false);
    if (status == VDMD_UNDECIDED && vdmd_algebra_is_due(prec, s->c->field.ctx))
        status = evaluate_once(s, prec, true);
    return status;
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
