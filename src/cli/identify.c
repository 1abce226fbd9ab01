#include <stdlib.h>
#include <string.h>

#include "report/identification_advice.h"
#include "cli/plots.h"
#include "report/identification_result.h"

enum { BOTH_SIDES = VDMD_STATE_ROWS | VDMD_STATE_COLUMNS };

/* For free(), and ended by NULL. On a basis they have no row for each state. */
static const vdmd_matrix **list_candidates(invocation *call, const vdmd_identification *result)
{
    long count = 0;
    while (vdmd_identification_candidate(result, count))
        count++;
    const vdmd_matrix **list = allocate((size_t)count + 1, sizeof(vdmd_matrix *));
    for (long k = 0; k <= count; k++) {
        list[k] = vdmd_identification_candidate(result, k);
        if (!vdmd_identification_basis(result))
            list[k] = with_all_states(call, list[k], BOTH_SIDES);
    }
    return list;
}

/* F_r means nothing without its basis, so formats with names get both, and the rates. */
static void save_system(invocation *call, const vdmd_identification *result,
                        const identification_setting *shown)
{
    static const char *const names[] = {"system", "basis", "rates"};
    const vdmd_matrix *parts[] = {shown->candidates[0], shown->basis,
                                  vdmd_identification_rates(result)};
    const vdmd_matrix *whole = shown->matrix;
    const char *path = option_text(call, "-o");
    if (whole || !vdmd_identification_basis(result))
        save_main_matrix(call, whole ? whole : parts[0]);
    else if (path && !call->exit_code)
        succeeds(
            call,
            vdmd_matrices_save(path, names, parts, sizeof parts / sizeof(vdmd_matrix *), call->ctx),
            NULL);
}

static void save_files(invocation *call, const identification *found,
                       const identification_setting *shown)
{
    char *certificate;
    if (vdmd_identification_verdict(found->result) == VDMD_NONE) {
        if (option_text(call, "-o") || option_text(call, "--certificate"))
            note(call, "there is no F, so nothing is written");
    } else {
        if (option_text(call, "--certificate"))
            save_certificate(call,
                             vdmd_certify_identification(&certificate, found->result, found->data,
                                                         found->method, found->h, call->options,
                                                         call->ctx),
                             &certificate);
        save_system(call, found->result, shown);
    }
    vdmd_dmd *dmd = NULL;
    if (wants_plot(call) &&
        succeeds(call,
                 vdmd_dmd_compute(&dmd, found->data, VDMD_EIGENVALUES, call->options, call->ctx),
                 NULL))
        plot_dmd(call, dmd);
    vdmd_dmd_free(dmd);
}

/* *whole, which the report borrows, is for vdmd_matrix_free. */
static void present(report *r, vdmd_matrix **whole, invocation *call, const identification *found)
{
    if (option_text(call, "--show") && vdmd_identification_basis(found->result) &&
        vdmd_identification_candidate(found->result, 0) &&
        !succeeds(call, vdmd_identification_expand(whole, found->result, 0, call->ctx), "--show"))
        return;
    vdmd_noise noise = find_noise_in_system(call, found);
    identification_setting setting = {
        .states = vdmd_matrix_rows(found->data),
        .delay = option_number(call, "--delay", 1, 1),
        .is_flow = vdmd_method_property(found->method, VDMD_STAGES) == 0,
        .has_radius = option_text(call, "--radius"),
        .shows_all_candidates = option_text(call, "--candidates"),
        .rests_on_noise = noise.rank > 0,
        .candidates = list_candidates(call, found->result),
        .basis = with_all_states(call, vdmd_identification_basis(found->result), VDMD_STATE_ROWS),
        .matrix = with_all_states(call, *whole, BOTH_SIDES)};
    vdmd_add_identification(&r->root, found->result, &setting);
    add_dropped(&r->root, call);
    save_files(call, found, &setting);
    free((void *)setting.candidates);
    if (!call->exit_code)
        close_identification(r, call, found, &noise);
}

static void load_request(invocation *call, identification *found)
{
    const char *shown = option_text(call, "--show");
    if (shown && strcmp(shown, "matrix") != 0)
        fail(call, "--show '%s': identify shows all but the matrix unasked, so choose matrix",
             shown);
    required_text(call, "--step");
    if (option_text(call, "--candidates"))
        vdmd_options_set_number(call->options, VDMD_OPTION_CANDIDATES,
                                option_number(call, "--candidates", 1, 1));
    vdmd_options_set_number(call->options, VDMD_OPTION_DELAY, option_number(call, "--delay", 1, 1));
    load_rank(call);
    vdmd_options_set_matrix(call->options, VDMD_OPTION_RADIUS, load_number(call, "--radius"));
    found->h = load_number(call, "--step");
    found->data = load_data(call, true);
}

static int run(invocation *call)
{
    vdmd_method *method = load_method(call, required_text(call, "--method"));
    identification found = {.method = method};
    load_request(call, &found);
    vdmd_matrix *whole = NULL;
    report r = {0};
    if (!call->exit_code && succeeds(call,
                                     vdmd_identify(&found.result, found.data, method, found.h,
                                                   call->options, call->ctx),
                                     data_name(call)))
        present(&r, &whole, call, &found);
    bool has_none = found.result && vdmd_identification_verdict(found.result) == VDMD_NONE;
    int exit_code = conclude(call, &r, has_none ? EXIT_NOT_AS_STATED : EXIT_DONE);
    vdmd_matrix_free(whole);
    vdmd_identification_free(found.result);
    vdmd_method_free(method);
    return exit_code;
}

static const option options[] = {
    {"--method", "METHOD", "a name from 'veridmd rk', a tableau, or exact for exp(hF)"},
    {"--step", "H", "the step size"},
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "identify on R singular vectors; also a share, auto or numerical"},
    {"--delay", "D", "stack D consecutive snapshots in each column (1)"},
    {"--show", "matrix", "with --rank, also the n x n matrix F = U F_r U*"},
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
        "1).\nRounded or noisy data needs --rank.",
    .example = "'[1 1]' --method heun --step 1/10",
    .options = options,
    .reads_data = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
