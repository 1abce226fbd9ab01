/* From trials to a verdict, a grade and a witness. */
#include "claim/checker.h"

enum {
    DRAWS_PER_TRIAL = 20, /* how hard to try for instances that meet the assumptions */
    ENOUGH_SHARE = 4      /* a quarter of the trials asked for must meet them */
};

vdmd_grade vdmd_grade_of(unsigned uses)
{
    return uses & 1U << VDMD_SYMBOLIC ? VDMD_GRADE_SYMBOLIC
           : uses & 1U << VDMD_BALL   ? VDMD_GRADE_ENCLOSED
                                      : VDMD_GRADE_EXACT;
}

static void append_line(vdmd_text *text, vdmd_span line)
{
    vdmd_text_append_bytes(text, line.start, line.length);
    vdmd_text_append(text, "\n");
}

static bool holds_statement(const vdmd_node *outer, const vdmd_node *inner)
{
    return inner->whole.start >= outer->whole.start &&
           inner->whole.start < outer->whole.start + outer->whole.length;
}

/* A ball or a symbolic value has no claim text of its own. */
static void append_draw(vdmd_text *text, const vdmd_draw *draw)
{
    bool is_exact = draw->value.type != VDMD_SYMBOLIC && draw->value.type != VDMD_BALL;
    vdmd_text_printf(text, is_exact || draw->source.start ? "%s = " : "%% %s = ", draw->name);
    if (is_exact || !draw->source.start)
        vdmd_value_write(text, &draw->value, SIZE_MAX);
    append_line(text, is_exact ? vdmd_span_of("") : draw->source);
}

/* The text up to the failure, with each forall replaced by what it drew. */
static void append_instance(vdmd_text *text, const vdmd_trial *trial, const vdmd_checker *c,
                            const vdmd_node *claim)
{
    for (slong k = 0; k < c->globals.statement_count; k++)
        append_line(text, c->globals.statements[k]->whole);
    for (slong k = 0, drawn = 0; k < claim->count; k++) {
        const vdmd_node *statement = claim->children[k];
        bool is_last = holds_statement(statement, trial->assertion);
        for (slong j = 0; statement->kind == VDMD_NODE_FORALL && j < statement->count; j += 2)
            append_draw(text, &trial->drawn.at[drawn++]);
        if (is_last || (statement->kind != VDMD_NODE_FORALL &&
                        statement->kind != VDMD_NODE_ASSUME && statement->kind != VDMD_NODE_ASSERT))
            append_line(text, statement->whole);
        if (is_last)
            return;
    }
}

static void refute(vdmd_outcome *outcome, vdmd_trial *trial, vdmd_checker *c,
                   const vdmd_node *claim)
{
    vdmd_text witness = {0};
    if (trial->drawn.count > 0) {
        vdmd_shrink(trial, c, claim);
        append_instance(&witness, trial, c, claim);
    } else {
        append_line(&witness, trial->assertion->whole);
    }
    vdmd_text_append(&witness, trial->detail);
    if (witness.data[witness.length - 1] == '\n')
        witness.length--;
    if (trial->uses & VDMD_USES_NULL)
        vdmd_text_append(
            &witness, "\n% null gives a rational basis, which unlike Octave's is not orthonormal");
    outcome->verdict = VDMD_REFUTED;
    outcome->grade = vdmd_grade_of(trial->uses);
    outcome->texts[VDMD_WITNESS] = vdmd_text_release(&witness);
}

static void add_instance_to_error(const vdmd_trial *trial, vdmd_context *ctx)
{
    vdmd_text drawn = {0};
    for (slong k = 0; k < trial->drawn.count; k++) {
        vdmd_text_append(&drawn, "  ");
        append_draw(&drawn, &trial->drawn.at[k]);
    }
    if (drawn.length > 0)
        vdmd_set_error(ctx, "%s\non this instance, which 'assume' can leave out:\n%.*s",
                       vdmd_context_error(ctx), (int)drawn.length - 1, drawn.data);
    vdmd_text_clear(&drawn);
}

static void conclude(vdmd_outcome *outcome, slong tried, slong wanted, bool is_sampled)
{
    vdmd_text reason = {0};
    if (!outcome->texts[VDMD_REASON] && outcome->instances * ENOUGH_SHARE < wanted) {
        if (is_sampled)
            vdmd_text_printf(&reason, "only %ld of %ld instances met the assumptions",
                             outcome->instances, tried);
        else
            vdmd_text_append(&reason,
                             "nothing was asserted: an assumption is false, or a loop is empty");
        outcome->texts[VDMD_REASON] = vdmd_text_release(&reason);
    }
    outcome->verdict = outcome->texts[VDMD_REASON] ? VDMD_OPEN : VDMD_HOLDS;
}

vdmd_status vdmd_judge(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *claim)
{
    bool is_sampled = vdmd_node_contains(claim, VDMD_NODE_FORALL);
    slong wanted = is_sampled ? c->trials : 1, most = is_sampled ? DRAWS_PER_TRIAL * wanted : 1;
    slong tried = 0, doubted = 0;
    vdmd_trial trial = {0};
    vdmd_status status = VDMD_OK;
    for (; !status && trial.result != VDMD_FAILED && tried < most &&
           outcome->instances + doubted < wanted;
         tried++) {
        /* Once one instance is undecided, only a plain counterexample can change the verdict. */
        status = vdmd_trial_run(&trial, c, claim,
                                (vdmd_instance){c->seed, tried, wanted, false, NULL}, doubted == 0);
        outcome->instances += trial.result == VDMD_PASSED;
        /* An instance that was dropped only for generic symbols leaves its exceptions too. */
        if (trial.uses & 1U << VDMD_SYMBOLIC)
            vdmd_outcome_add_exceptions(outcome, &c->field);
        if (trial.result == VDMD_DOUBTED && doubted++ == 0)
            outcome->texts[VDMD_REASON] = vdmd_string_copy(trial.detail);
    }
    outcome->grade = is_sampled ? VDMD_GRADE_SAMPLED : vdmd_grade_of(trial.uses);
    if (status != VDMD_OK)
        add_instance_to_error(&trial, c->field.ctx);
    else if (trial.result == VDMD_FAILED)
        refute(outcome, &trial, c, claim);
    else
        conclude(outcome, tried, wanted, is_sampled);
    vdmd_trial_clear(&trial);
    return status;
}
