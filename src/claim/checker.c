/* Running a claim text, statement by statement. */
#include "claim/checker.h"

#include "claim/builtin/builtins.h"
#include "claim/certificate/certificate.h"
#include "claim/prove.h"
#include "core/options.h"
#include "io/input.h"

enum { DEFAULT_TRIALS = 100, MOST_TRIALS = 1000000000, DEFAULT_CASES = 10000, DEFAULT_SEED = 1 };

static const vdmd_vocabulary vocabulary = {vdmd_builtin_name, vdmd_is_generator};

struct vdmd_unit {
    vdmd_script script;
    vdmd_node *tree;
    struct vdmd_unit *earlier;
};

vdmd_status vdmd_checker_new(vdmd_checker **checker, const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    long trials = vdmd_option_number(options, VDMD_OPTION_TRIALS, DEFAULT_TRIALS);
    *checker = NULL;
    if (trials < 1 || trials > MOST_TRIALS)
        return vdmd_fail(ctx, VDMD_INVALID, "the number of trials must be from 1 to %d, not %ld",
                         MOST_TRIALS, trials);
    *checker = vdmd_allocate(1, sizeof **checker);
    (*checker)->trials = trials;
    (*checker)->most_cases = vdmd_option_number(options, VDMD_OPTION_TRIALS, DEFAULT_CASES);
    (*checker)->seed = (uint64_t)vdmd_option_number(options, VDMD_OPTION_SEED, DEFAULT_SEED);
    (*checker)->proves_claims = vdmd_option_number(options, VDMD_OPTION_PROVE, 0) != 0;
    (*checker)->skips_sampling = vdmd_option_number(options, VDMD_OPTION_NO_SAMPLING, 0) != 0;
    vdmd_field_init(&(*checker)->field);
    return VDMD_OK;
}

static void forget_variables(vdmd_checker *c)
{
    vdmd_globals_clear(c);
    while (c->units) {
        struct vdmd_unit *unit = c->units;
        c->units = unit->earlier;
        vdmd_node_free(unit->tree);
        vdmd_free(unit->script.name);
        vdmd_free(unit->script.text);
        vdmd_free(unit);
    }
}

void vdmd_checker_free(vdmd_checker *checker)
{
    if (!checker)
        return;
    forget_variables(checker);
    for (slong k = 0; k < checker->outcome_count; k++)
        vdmd_outcome_free(checker->outcomes[k]);
    for (int k = 0; k < VDMD_MOST_CACHED_METHODS; k++)
        vdmd_method_free(checker->methods.at[k]);
    vdmd_free((void *)checker->outcomes);
    vdmd_field_clear(&checker->field);
    vdmd_free(checker);
}

const vdmd_outcome *vdmd_checker_outcome(const vdmd_checker *checker, long index)
{
    return index >= 0 && index < checker->outcome_count ? checker->outcomes[index] : NULL;
}

static vdmd_status fill_outcome(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *statement)
{
    if (statement->kind == VDMD_NODE_SHOW)
        return vdmd_show(outcome, c, statement);
    if (statement->kind == VDMD_NODE_THEOREM)
        return vdmd_judge_theorem(outcome, c, statement);
    vdmd_status status = vdmd_judge(outcome, c, statement);
    if (status == VDMD_OK && c->proves_claims && statement->kind == VDMD_NODE_CLAIM &&
        outcome->grade == VDMD_GRADE_SAMPLED)
        vdmd_try_proving_claim(outcome, c, statement);
    return status;
}

static vdmd_status run_statement(vdmd_checker *c, const vdmd_node *statement)
{
    if (statement->kind != VDMD_NODE_SHOW && !vdmd_node_contains(statement, VDMD_NODE_ASSERT))
        return vdmd_globals_execute(c, statement);
    vdmd_outcome *outcome = vdmd_outcome_new(statement);
    vdmd_status status = vdmd_unless_cancelled(fill_outcome(outcome, c, statement), c->field.ctx);
    if (status != VDMD_OK) {
        vdmd_outcome_free(outcome);
        return status;
    }
    c->outcomes = vdmd_with_room((void *)c->outcomes, c->outcome_count, sizeof(vdmd_outcome *));
    c->outcomes[c->outcome_count++] = outcome;
    /* A loop or an if with assertions is a claim, but what it assigns lives on. */
    return vdmd_node_has_body(statement) ? vdmd_globals_execute(c, statement) : VDMD_OK;
}

/* Takes over the decoded text. */
static vdmd_status run_text(vdmd_checker *c, vdmd_text *text, const char *name, vdmd_context *ctx)
{
    struct vdmd_unit *unit = vdmd_allocate(1, sizeof *unit);
    *unit = (struct vdmd_unit){{vdmd_string_copy(name), vdmd_text_release(text)}, NULL, c->units};
    c->units = unit;
    c->field.ctx = ctx;
    bool is_unfinished;
    vdmd_status status = vdmd_parse_claims(&unit->tree, &is_unfinished, &unit->script,
                                           &c->globals.names, &vocabulary, ctx);
    if (status == VDMD_OK && unit->tree)
        status = vdmd_admit_named_files(unit->tree, ctx);
    for (slong k = 0; status == VDMD_OK && unit->tree && k < unit->tree->count; k++)
        status = run_statement(c, unit->tree->children[k]);
    return status;
}

vdmd_status vdmd_checker_run(vdmd_checker *checker, const char *text, const char *name,
                             vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!checker || !text || !name)
        return vdmd_missing("the checker, the text or its name", ctx);
    vdmd_text decoded = {0};
    vdmd_status status = vdmd_decode_text(&decoded, vdmd_span_of(text), name, ctx);
    return status == VDMD_OK ? run_text(checker, &decoded, name, ctx) : status;
}

vdmd_status vdmd_checker_run_file(vdmd_checker *checker, const char *path, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!checker || !path)
        return vdmd_missing("the checker or the path", ctx);
    vdmd_text decoded = {0};
    forget_variables(checker);
    vdmd_status status = vdmd_read_text(&decoded, path, ctx);
    return status == VDMD_OK ? run_text(checker, &decoded, vdmd_input_name(path), ctx) : status;
}

vdmd_status vdmd_certify_theorems(char **text, const vdmd_checker *checker, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *text = NULL;
    if (!checker)
        return vdmd_missing("the checker", ctx);
    vdmd_certificate certificate;
    vdmd_certificate_start(&certificate, "theorems", ctx);
    slong proofs = 0;
    for (slong k = 0; k < checker->outcome_count; k++) {
        const char *proof = checker->outcomes[k]->texts[VDMD_PROOF];
        if (proof)
            vdmd_text_printf(&certificate.text, "%s%s\n", proofs > 0 ? "\n" : "", proof);
        proofs += proof != NULL;
    }
    vdmd_status status = proofs > 0
                             ? VDMD_OK
                             : vdmd_fail(ctx, VDMD_UNDEFINED,
                                         "nothing was proved, so there is no proof to write; "
                                         "that needs a theorem block, or `prove`");
    return vdmd_certificate_finish(text, &certificate, status);
}

bool vdmd_claim_text_is_unfinished(const char *text)
{
    VDMD_ENTER_LIBRARY;
    vdmd_context *ctx = vdmd_context_new();
    vdmd_script script = {vdmd_string_copy(""), vdmd_string_copy(text)};
    vdmd_names names = {.accepts_any = true};
    vdmd_node *tree;
    bool is_unfinished;
    vdmd_parse_claims(&tree, &is_unfinished, &script, &names, &vocabulary, ctx);
    vdmd_node_free(tree);
    vdmd_names_clear(&names);
    vdmd_free(script.name);
    vdmd_free(script.text);
    vdmd_context_free(ctx);
    return is_unfinished;
}
