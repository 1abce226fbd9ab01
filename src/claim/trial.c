/* One instance of a claim, at rising precision. */
#include "claim/checker.h"
#include "claim/value/algebraic.h"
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
    vdmd_effort effort;
} trying;

/* A false assertion is final: every assumption before it was proved. */
static void conclude(vdmd_trial *trial, vdmd_machine *m, vdmd_status status)
{
    trial->uses = m->uses;
    trial->is_algebraic = m->field->is_algebraic;
    trial->is_dropped = m->is_dropped;
    if (m->failed) {
        trial->result = VDMD_FAILED;
        trial->assertion = m->failed;
        trial->detail = vdmd_text_release(&m->sides);
    } else if (m->doubt || status == VDMD_UNDECIDED) {
        trial->result = VDMD_DOUBTED;
        trial->detail = vdmd_machine_doubt(m);
    } else {
        trial->result = m->is_dropped || m->assertions == 0 ? VDMD_SKIPPED : VDMD_PASSED;
    }
}

/* A tie is a false assumption, and one that is not ruled out an undecided assumption. */
static vdmd_status weigh_ties(vdmd_trial *trial, vdmd_machine *m, vdmd_status status)
{
    if (m->has_met_tie) {
        m->is_dropped = true;
        trial->is_tied = !m->doubt;
        return VDMD_OK;
    }
    if (status != VDMD_OK || !m->may_have_met_tie || m->is_dropped)
        return status;
    m->failed = NULL;
    return vdmd_fail(m->field->ctx, VDMD_UNDECIDED,
                     "the rank of truncated_dmd may cut a tie, which would drop this instance");
}

/* Replaces the trial. */
static vdmd_status execute(const trying *t, vdmd_machine *m)
{
    vdmd_sampler sampler = {.instance = t->instance, .combinations = 1};
    m->sampler = &sampler;
    m->coverage = &t->c->coverage;
    vdmd_status status = vdmd_execute(t->claim, m);
    m->sampler = NULL;
    vdmd_trial_clear(t->trial);
    t->trial->drawn = sampler.drawn;
    if (sampler.drawn.count > 0)
        status = weigh_ties(t->trial, m, status);
    if (status != VDMD_OK && status != VDMD_UNDECIDED)
        return status;
    conclude(t->trial, m, status);
    return VDMD_OK;
}

static vdmd_status run_with_balls(const trying *t, slong prec)
{
    vdmd_machine m;
    vdmd_trial_clear(t->trial);
    vdmd_status status = vdmd_machine_start(&m, t->c, prec, false);
    if (status == VDMD_OK)
        status = execute(t, &m);
    else if (status == VDMD_UNDECIDED)
        conclude(t->trial, &m, status);
    vdmd_machine_finish(&m, t->c);
    return status == VDMD_UNDECIDED ? VDMD_OK : status;
}

/* An error in the globals may lie in one that this claim never reads, so the doubt then stands. */
static vdmd_status run_with_algebra(const trying *t, slong prec)
{
    vdmd_machine m;
    vdmd_status status = VDMD_OK;
    if (vdmd_machine_start(&m, t->c, prec, true) == VDMD_OK)
        status = execute(t, &m);
    vdmd_machine_finish(&m, t->c);
    return status;
}

static bool may_improve(const trying *t, vdmd_status status)
{
    return status == VDMD_OK && t->effort != VDMD_HASTY && t->trial->result == VDMD_DOUBTED &&
           t->trial->uses & VDMD_USES_BALLS;
}

static vdmd_status attempt_claim(void *state, slong prec)
{
    const trying *t = state;
    vdmd_status status = run_with_balls(t, prec);
    if (may_improve(t, status) && vdmd_algebra_is_due(prec, t->c->field.ctx))
        status = run_with_algebra(t, prec);
    return may_improve(t, status) && t->effort == VDMD_PATIENT ? VDMD_UNDECIDED : status;
}

vdmd_status vdmd_trial_run(vdmd_trial *trial, vdmd_checker *c, const vdmd_node *claim,
                           vdmd_instance instance, vdmd_effort effort)
{
    trying t = {trial, c, claim, instance, effort};
    const char *goal = instance.name ? instance.name : "a claim";
    vdmd_status status = vdmd_raise_precision(attempt_claim, &t, goal, c->field.ctx);
    return status == VDMD_UNDECIDED ? VDMD_OK : status;
}
