#include <stdlib.h>
#include <string.h>

#include "report/fit.h"
#include "cli/plots.h"

enum { CANDIDATES_ON_A_SCREEN = 4 };

static char *explain_partial(const vdmd_identification *result, long states)
{
    const vdmd_dmd *fit = vdmd_identification_fit(result);
    long rank = vdmd_dmd_rank(fit);
    if (vdmd_dmd_is_closed(fit) != VDMD_YES)
        return format_string(
            "The data spans %ld of %ld dimensions and its last step leaves that span, so F is open "
            "even "
            "there. Record more snapshots: %ld of one trajectory always close the span.",
            rank, states, states + 1);
    return format_string(
        "The data stays in %ld of %ld dimensions. %s Add snapshots that start outside the span, "
        "with --next.",
        rank, states,
        vdmd_identification_candidate(result, 0)
            ? "F is shown on that span, supposing that it maps it into itself, and as 0 off it."
            : "No F that acts on that span alone is listed.");
}

static char *explain(const invocation *call, const vdmd_identification *result, long states,
                     long listed)
{
    const char *count = vdmd_identification_count(result);
    const char *bound = option_text(call, "--radius") ? " within the radius" : "";
    switch (vdmd_identification_verdict(result)) {
    case VDMD_UNIQUE:
        return format_string("No other real F%s has this DMD matrix as its step matrix.", bound);
    case VDMD_NONE:
        return format_string("No real F%s has this DMD matrix as its step matrix.", bound);
    case VDMD_PARTIAL:
        return explain_partial(result, states);
    case VDMD_AMBIGUOUS:
        break;
    }
    return format_string("%s real F%s have this DMD matrix as their step matrix%s.%s%s",
                         strcmp(count, "infinite") == 0 ? "Infinitely many" : count, bound,
                         listed ? "" : ", but none is a polynomial in it, so none is principal",
                         *bound ? "" : " --radius B keeps those of spectral radius at most B.",
                         listed > CANDIDATES_ON_A_SCREEN && !option_text(call, "--candidates")
                             ? " --candidates N lists up to N."
                             : "");
}

static const vdmd_matrix *candidate(invocation *call, const vdmd_identification *result, long k)
{
    return with_all_states(call, vdmd_identification_candidate(result, k),
                           VDMD_STATE_ROWS | VDMD_STATE_COLUMNS);
}

static void build(report *r, invocation *call, const vdmd_matrix *data,
                  const vdmd_identification *result)
{
    static const char *const verdicts[] = {"unique", "ambiguous", "partial", "none"};
    const vdmd_dmd *fit = vdmd_identification_fit(result);
    item *root = &r->root;
    add_string(root, "verdict", "verdict", verdicts[vdmd_identification_verdict(result)]);
    add_string(root, "count", "count", vdmd_identification_count(result));
    add_count(root, "states", NULL, vdmd_matrix_rows(data));
    add_dropped(root, call);
    add_count(root, "rank", "rank", vdmd_dmd_rank(fit))->text =
        format_string("of %ld", vdmd_matrix_rows(data));
    add_fit(root, fit, (fit_words){0});
    add_residual(root, fit, vdmd_dmd_is_consistent(fit) == VDMD_YES ? NULL : "residual");
    add_matrix(root, ITEM_MATRIX, "system", NULL, candidate(call, result, 0));
    item *list = add_item(root, ITEM_LIST, "candidates", NULL);
    long listed = 0;
    for (; vdmd_identification_candidate(result, listed); listed++) {
        const vdmd_matrix *f = candidate(call, result, listed);
        add_matrix(list, ITEM_MATRIX, NULL, NULL, f);
        char *label = listed
                          ? format_string("candidate %ld", listed + 1)
                          : format_string("F%s", vdmd_identification_verdict(result) == VDMD_UNIQUE
                                                     ? ""
                                                     : ", the principal candidate");
        if (listed < CANDIDATES_ON_A_SCREEN || option_text(call, "--candidates"))
            add_matrix(root, ITEM_MATRIX, NULL, label, f);
        free(label);
    }
    add_line(root, "", explain(call, result, vdmd_matrix_rows(data), listed));
}

static void save_files(invocation *call, const vdmd_matrix *data, const vdmd_identification *result,
                       const vdmd_method *method, const vdmd_matrix *h)
{
    char *certificate;
    if (vdmd_identification_verdict(result) == VDMD_NONE) {
        if (option_text(call, "-o") || option_text(call, "--certificate"))
            note(call, "there is no F, so nothing is written");
    } else {
        if (option_text(call, "--certificate"))
            save_certificate(call,
                             vdmd_certify_identification(&certificate, result, data, method, h,
                                                         call->options, call->ctx),
                             &certificate);
        save_main_matrix(call, candidate(call, result, 0));
    }
    vdmd_dmd *dmd = NULL;
    if (wants_plot(call) &&
        succeeds(call, vdmd_dmd_compute(&dmd, data, VDMD_EIGENVALUES, call->options, call->ctx),
                 NULL))
        plot_dmd(call, dmd);
    vdmd_dmd_free(dmd);
}

static int run(invocation *call)
{
    vdmd_method *method = load_method(call, required_text(call, "--method"));
    required_text(call, "--step");
    if (option_text(call, "--candidates"))
        vdmd_options_set_number(call->options, VDMD_OPTION_CANDIDATES,
                                option_number(call, "--candidates", 1, 1));
    vdmd_options_set_matrix(call->options, VDMD_OPTION_RADIUS, load_number(call, "--radius"));
    const vdmd_matrix *h = load_number(call, "--step"), *data = load_data(call, true);
    vdmd_identification *result = NULL;
    report r = {0};
    if (!call->exit_code &&
        succeeds(call, vdmd_identify(&result, data, method, h, call->options, call->ctx),
                 data_name(call))) {
        build(&r, call, data, result);
        save_files(call, data, result, method, h);
    }
    bool has_none = result && vdmd_identification_verdict(result) == VDMD_NONE;
    int exit_code = conclude(call, &r, has_none ? EXIT_NOT_AS_STATED : EXIT_DONE);
    vdmd_identification_free(result);
    vdmd_method_free(method);
    return exit_code;
}

static const option options[] = {
    {"--method", "METHOD", "a name from 'veridmd rk', a tableau, or exact for exp(hF)"},
    {"--step", "H", "the step size"},
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--radius", "B", "keep only the F of spectral radius at most B"},
    {"--candidates", "N", "list up to N candidates (16, of which text shows 4)"},
    {"--certificate", "FILE", "write a claim file that proves the exact candidates"},
    {0}};

const command identify_command = {
    .name = "identify",
    .usage = "SNAPSHOTS... --method METHOD --step H",
    .summary = "every real F that could have made the snapshots",
    .details =
        "Counts and lists the real F whose step matrix under the method is the DMD matrix. The\n"
        "verdict is unique, ambiguous, partial (the data has too low a rank) or none (exit code "
        "1).",
    .example = "'[1 1]' --method heun --step 1/10",
    .options = options,
    .reads_data = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
