#include <string.h>

#include "cli/command.h"

typedef struct {
    const vdmd_matrix *data, *h;
    const vdmd_method *method;
    vdmd_identification *result;
} identification;

/* F_r means nothing without its basis, so formats with names get both, and the rates. */
static void save_system(invocation *call, const vdmd_identification *result,
                        const vdmd_report *report)
{
    static const char *const names[] = {"system", "basis", "rates"};
    const vdmd_matrix *parts[] = {vdmd_report_matrix(report, "system"),
                                  vdmd_report_matrix(report, "basis"),
                                  vdmd_identification_rates(result)};
    const vdmd_matrix *whole = vdmd_report_matrix(report, "matrix");
    const char *path = option_text(call, "-o");
    if (whole || !vdmd_identification_basis(result))
        save_main_matrix(call, whole ? whole : parts[0]);
    else if (path && !call->exit_code)
        succeeds(
            call,
            vdmd_matrices_save(path, names, parts, sizeof parts / sizeof(vdmd_matrix *), call->ctx),
            NULL);
}

static void save_files(invocation *call, const identification *found, const vdmd_report *report)
{
    if (vdmd_identification_verdict(found->result) == VDMD_NONE) {
        if (option_text(call, "-o") || option_text(call, "--certificate"))
            note(call, "there is no F, so nothing is written");
        return;
    }
    char *certificate;
    if (option_text(call, "--certificate"))
        save_certificate(call,
                         vdmd_certify_identification(&certificate, found->result, found->data,
                                                     found->method, found->h, call->options,
                                                     call->ctx),
                         &certificate);
    save_system(call, found->result, report);
}

static int present(invocation *call, const identification *found)
{
    unsigned shown = option_text(call, "--show") ? VDMD_MATRIX : 0;
    vdmd_report *report;
    if (succeeds(call,
                 vdmd_report_identification(&report, found->result, shown, found->data,
                                            found->method, found->h, call->mask, call->options,
                                            style_of(call), call->ctx),
                 NULL))
        save_files(call, found, report);
    save_plot(call, report);
    note_advice(call, report);
    return conclude(call, report);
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
    load_delay(call);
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
    if (!call->exit_code)
        succeeds(
            call,
            vdmd_identify(&found.result, found.data, method, found.h, call->options, call->ctx),
            data_name(call));
    int exit_code = call->exit_code ? call->exit_code : present(call, &found);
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
