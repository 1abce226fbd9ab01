/* From trials to a verdict, a grade and a witness. */
#include <string.h>

#include "claim/search.h"

enum { ENOUGH_SHARE = 4 }; /* a quarter of the trials asked for must meet the assumptions */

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
    bool is_exact = !vdmd_value_is_symbolic(&draw->value) && !vdmd_value_is_enclosed(&draw->value);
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

static void refute(vdmd_outcome *outcome, vdmd_search *s)
{
    vdmd_trial *trial = &s->trial;
    vdmd_text witness = {0};
    if (trial->drawn.count > 0) {
        vdmd_shrink(trial, s->c, s->claim, s->is_structured);
        append_instance(&witness, trial, s->c, s->claim);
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

/* One indented line for each variable, each after a line break. */
static void append_draws(vdmd_text *text, const vdmd_draws *drawn)
{
    for (slong k = 0; k < drawn->count; k++) {
        vdmd_text_append(text, "\n  ");
        append_draw(text, &drawn->at[k]);
        text->data[--text->length] = '\0';
    }
}

static void add_instance_to_error(const vdmd_trial *trial, vdmd_context *ctx)
{
    vdmd_text drawn = {0};
    append_draws(&drawn, &trial->drawn);
    if (drawn.length > 0)
        vdmd_set_error(ctx, "%s\non this instance, which 'assume' can leave out:%s",
                       vdmd_context_error(ctx), drawn.data);
    vdmd_text_clear(&drawn);
}

static void note_unsettled(vdmd_outcome *outcome, const vdmd_search *s)
{
    const char *cause = s->unsettled.detail;
    vdmd_text note = {0};
    vdmd_text_printf(&note, "%ld further instance%s could not be decided, such as this one (%.*s):",
                     s->unsettled_count, s->unsettled_count == 1 ? "" : "s",
                     (int)strcspn(cause, "\n"), cause);
    append_draws(&note, &s->unsettled.drawn);
    vdmd_outcome_add_note(outcome, &note);
}

static void note_ties(vdmd_outcome *outcome, slong count)
{
    vdmd_text note = {0};
    vdmd_text_printf(&note,
                     "%ld draw%s dropped, since the rank of truncated_dmd cuts a tie between "
                     "singular values or exceeds that of X",
                     count, count == 1 ? " was" : "s were");
    vdmd_outcome_add_note(outcome, &note);
}

static bool has_enough_instances(const vdmd_outcome *outcome, slong wanted)
{
    return outcome->is_exhausted
               ? outcome->distinct > 0
               : FLINT_MAX(outcome->instances, outcome->distinct) * ENOUGH_SHARE >= wanted;
}

static char *why_too_few(const vdmd_outcome *outcome, slong tried)
{
    vdmd_text reason = {0};
    if (outcome->grade == VDMD_GRADE_SAMPLED && !outcome->is_exhausted)
        vdmd_text_printf(&reason, "only %ld of %ld instances met the assumptions",
                         FLINT_MAX(outcome->instances, outcome->distinct), tried);
    else
        vdmd_text_append(
            &reason,
            "nothing was asserted: an assumption or a condition is false, or a loop is empty");
    return vdmd_text_release(&reason);
}

static void conclude(vdmd_outcome *outcome, const vdmd_search *s)
{
    bool is_sampled = vdmd_node_contains(s->claim, VDMD_NODE_FORALL);
    outcome->grade = is_sampled ? VDMD_GRADE_SAMPLED : vdmd_grade_of(s->trial.uses);
    if (!outcome->texts[VDMD_REASON] && !has_enough_instances(outcome, s->wanted))
        outcome->texts[VDMD_REASON] = why_too_few(outcome, s->tried);
    outcome->verdict = outcome->texts[VDMD_REASON] ? VDMD_OPEN : VDMD_HOLDS;
    vdmd_outcome_add_coverage(outcome, &s->c->coverage);
    if (s->tied > 0)
        note_ties(outcome, s->tied);
    if (s->unsettled_count > 0 && s->doubted == 0)
        note_unsettled(outcome, s);
}

vdmd_status vdmd_judge(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *claim)
{
    vdmd_search s = {.c = c, .claim = claim, .outcome = outcome};
    vdmd_coverage_collect(&c->coverage, claim);
    vdmd_status status = vdmd_search_run(&s);
    if (status != VDMD_OK)
        add_instance_to_error(&s.trial, c->field.ctx);
    else if (s.trial.result == VDMD_FAILED)
        refute(outcome, &s);
    else
        conclude(outcome, &s);
    vdmd_coverage_clear(&c->coverage);
    vdmd_search_clear(&s);
    return status;
}
