#include <math.h>
#include <stdlib.h>

#include "cli/command.h"

/* NaN without the option. */
static double read_gate(invocation *call)
{
    const char *text = option_text(call, "--min-digits");
    char *end = NULL;
    double least = text ? strtod(text, &end) : NAN;
    if (text && (end == text || *end || !(least >= 0 && least <= 10000)))
        fail(call, "--min-digits '%s': expected a number from 0 to 10000", text);
    return least;
}

static void load_yours(invocation *call)
{
    vdmd_options *options = call->options;
    long delay = option_number(call, "--delay", 1, 1);
    int sides = option_text(call, "--reduced") ? 0 : VDMD_STATE_ROWS | VDMD_STATE_COLUMNS;
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES,
                            load_matrix(call, "--eigenvalues"));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MATRIX,
                            load_by_state(call, "--matrix", sides, delay));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MODES,
                            load_by_state(call, "--modes", VDMD_STATE_ROWS, delay));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_AMPLITUDES,
                            load_matrix(call, "--amplitudes"));
    vdmd_options_set_matrix(options, VDMD_OPTION_STEP, load_number(call, "--step"));
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, option_text(call, "--rows") != NULL);
    vdmd_options_set_number(options, VDMD_OPTION_REDUCED, option_text(call, "--reduced") != NULL);
    check_combination(call, NULL);
}

static int run(invocation *call)
{
    double least = read_gate(call);
    vdmd_options_set_text(call->options, VDMD_OPTION_BITS, option_text(call, "--bits"));
    load_yours(call);
    load_rank(call);
    load_model(call);
    const vdmd_matrix *data = load_data(call, true);
    vdmd_audit *audit;
    if (call->exit_code ||
        !succeeds(call, vdmd_audit_compute_gated(&audit, data, least, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    vdmd_report *report;
    succeeds(call,
             vdmd_report_audit(&report, audit, least, data, call->mask, call->options,
                               style_of(call), call->ctx),
             NULL);
    save_main_matrix(call, vdmd_dmd_part(vdmd_audit_reference(audit), VDMD_SPECTRUM));
    save_plot(call, report);
    int exit_code = conclude(call, report);
    vdmd_audit_free(audit);
    return exit_code;
}

static const option options[] = {
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "a number, a share, auto or numerical (that of your result, else double's)"},
    {"--bits", "LIST", "also run the SVD route at these precisions, as in 24,53,113"},
    {"--eigenvalues", "FILE", "audit your own eigenvalues: a list, or a diagonal matrix"},
    {"--step", "H", "your eigenvalues are continuous, log(lambda) / H"},
    {"--modes", "FILE", "audit your modes, as columns of any scale and order; exact or projected"},
    {"--amplitudes", "FILE", "audit the amplitudes of those modes"},
    {"--matrix", "FILE", "audit your DMD matrix: n x n, or reduced to r x r"},
    {"--reduced", NULL, "your matrix is the reduced one, U* A U, whatever its size"},
    {"--min-digits", "D", "exit with 1 unless all your result, or else svd, has D correct digits"},
    {0}};

const command audit_command = {
    .name = "audit",
    .usage = "SNAPSHOTS... [--rank R] [--eigenvalues FILE] [--modes FILE] [--matrix FILE] "
             "[--min-digits D]",
    .summary = "how many digits of a floating-point DMD are right",
    .details =
        "Compares DMD in double, ours or yours, with the certified DMD of the same data and rank.\n"
        "Digits are -log10 of the relative error, and are proved lower bounds.",
    .example = "'[1 0.5 0.25 0.125; 1 0.9 0.81 0.729]' --bits 24 --min-digits 12",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
