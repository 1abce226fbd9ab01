#include "claim/prove.h"

#include "claim/proof/algebra/print.h"
#include "claim/proof/search/plan.h"
#include "claim/relevance.h"

/* What became of the attempt to prove one block. */
typedef struct {
    vdmd_checker *c;
    vdmd_theorem theorem;
    vdmd_proviso proviso;
    char *found;      /* by the search */
    vdmd_text reason; /* for a failure */
} attempt;

static void start_attempt(attempt *it, vdmd_checker *c, const vdmd_node *block)
{
    *it = (attempt){.c = c};
    vdmd_theorem_init(&it->theorem, block, c->globals.statements, c->globals.statement_count,
                      c->globals.names.count, c->field.ctx);
    it->theorem.methods = &c->methods;
}

static void finish_attempt(attempt *it)
{
    vdmd_proviso_clear(&it->proviso, &it->theorem.field);
    vdmd_theorem_clear(&it->theorem);
    vdmd_free(it->found);
    vdmd_text_clear(&it->reason);
}

static vdmd_status verify(attempt *it, vdmd_place start)
{
    vdmd_status status = vdmd_verify_proof(&it->proviso, &it->theorem, start);
    if (status != VDMD_OK) {
        vdmd_text_clear(&it->reason);
        vdmd_text_printf(&it->reason, "the proof is rejected: %s",
                         vdmd_context_error(it->c->field.ctx));
    }
    return status;
}

static bool search_and_verify(attempt *it)
{
    vdmd_progress(it->c->field.ctx, "searching for a proof of line %ld",
                  it->theorem.block->place.line);
    it->found = vdmd_search_proof(&it->reason, &it->theorem);
    char name[] = "the proof that was found";
    vdmd_script script = {name, it->found};
    return it->found && verify(it, (vdmd_place){&script, {it->found, 0}, 1}) == VDMD_OK;
}

/* What the search says of an exception that it could not remove then comes second. */
static bool is_relevant(attempt *it)
{
    vdmd_text why = {0};
    if (vdmd_proof_is_relevant(&why, it->c, &it->theorem, &it->proviso))
        return true;
    if (it->reason.length > 0)
        vdmd_text_printf(&why, "\n%s", it->reason.data);
    vdmd_text_clear(&it->reason);
    it->reason = why;
    return false;
}

static void append_title(vdmd_text *text, const char *title)
{
    vdmd_text_append(text, "theorem \"");
    for (const char *c = title; *c; c++) {
        vdmd_text_append(text, vdmd_is_one_of(*c, "\"\\") ? "\\" : "");
        vdmd_text_append_bytes(text, c, 1);
    }
    vdmd_text_append(text, "\"\n");
}

/* With the statements above it that it reads, so that it stands alone. */
static char *block_with_proof(const attempt *it)
{
    const vdmd_theorem *theorem = &it->theorem;
    vdmd_text text = {0};
    append_title(&text, theorem->block->text);
    for (slong k = 0; k < theorem->count; k++) {
        vdmd_span statement = theorem->statements[k]->whole;
        vdmd_text_printf(&text, "  %.*s\n", (int)statement.length, statement.start);
    }
    if (it->found) {
        vdmd_text_append(&text, it->found);
    } else {
        vdmd_span proof = theorem->proof->whole;
        vdmd_text_append_bytes(&text, proof.start, proof.length);
        vdmd_text_append(&text, proof.start[proof.length - 1] == '\n' ? "end" : "\nend");
    }
    return vdmd_text_release(&text);
}

static void record_proof(vdmd_outcome *outcome, const attempt *it)
{
    const vdmd_field *field = &it->theorem.field;
    vdmd_outcome_drop_qualifications(outcome);
    outcome->verdict = VDMD_HOLDS;
    outcome->grade = VDMD_GRADE_PROVED;
    outcome->texts[VDMD_PROOF] = block_with_proof(it);
    for (slong k = 0; k < it->proviso.exception_count; k++)
        vdmd_outcome_add_exception(outcome, vdmd_field_describe(field, it->proviso.exceptions + k));
    vdmd_text sizes = {0};
    for (slong k = 0; k < it->proviso.size_count; k++) {
        vdmd_text_append(&sizes, k > 0 ? " && " : "");
        vdmd_write_linear(&sizes, it->proviso.sizes + k, field);
        vdmd_text_append(&sizes, " >= 0");
    }
    outcome->texts[VDMD_SIZES] = sizes.data;
}

static void record_doubt(vdmd_outcome *outcome, const attempt *it)
{
    vdmd_text reason = {0};
    vdmd_text_append(&reason, it->reason.data);
    if (outcome->distinct > 0 && outcome->grade == VDMD_GRADE_SAMPLED)
        vdmd_text_printf(&reason, "\nit holds on the %ld distinct instance%s tried",
                         outcome->distinct, outcome->distinct == 1 ? "" : "s");
    else if (outcome->distinct > 0 && outcome->verdict == VDMD_HOLDS)
        vdmd_text_append(&reason, "\nit has no forall, and holds if it is written as a claim");
    vdmd_outcome_drop_qualifications(outcome);
    outcome->verdict = VDMD_OPEN;
    outcome->texts[VDMD_REASON] = vdmd_text_release(&reason);
}

/* A proof that comes with the theorem replaces both searches. If it is rejected, a counterexample
 * may say why, but no other proof is sought. */
vdmd_status vdmd_judge_theorem(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *block)
{
    attempt it;
    start_attempt(&it, c, block);
    vdmd_status status = it.theorem.proof ? verify(&it, it.theorem.proof->place) : VDMD_UNDECIDED;
    bool is_proved = status == VDMD_OK;
    outcome->grade = VDMD_GRADE_SAMPLED;
    if (status == VDMD_UNDECIDED)
        status = c->skips_sampling ? VDMD_OK : vdmd_judge(outcome, c, block);
    if (status == VDMD_OK && outcome->verdict != VDMD_REFUTED) {
        if (!it.theorem.proof)
            is_proved = search_and_verify(&it);
        if (is_proved && is_relevant(&it))
            record_proof(outcome, &it);
        else
            record_doubt(outcome, &it);
    }
    finish_attempt(&it);
    return status;
}

void vdmd_try_proving_claim(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *block)
{
    attempt it;
    start_attempt(&it, c, block);
    if (search_and_verify(&it) && is_relevant(&it)) {
        record_proof(outcome, &it);
    } else {
        vdmd_text note = {0};
        vdmd_text_printf(&note, "not proved: %s", it.reason.data);
        vdmd_outcome_add_note(outcome, &note);
    }
    finish_attempt(&it);
}
