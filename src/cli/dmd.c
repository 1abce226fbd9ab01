#include "cli/parts.h"

static int run(invocation *call)
{
    part_list list = listed_parts(call);
    check_combination(call, NULL);
    load_rank(call);
    load_model(call);
    vdmd_options_set_matrix(call->options, VDMD_OPTION_STEP, load_number(call, "--step"));
    const vdmd_matrix *data = load_data(call, true);
    unsigned parts, style = style_of(call);
    vdmd_dmd *dmd;
    if (call->exit_code ||
        !succeeds(call, vdmd_dmd_plan(&parts, call->options, data, list.all, style, call->ctx),
                  NULL) ||
        !succeeds(call, vdmd_dmd_compute(&dmd, data, parts, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    vdmd_report *report;
    succeeds(
        call,
        vdmd_report_dmd(&report, dmd, list.all, data, call->mask, call->options, style, call->ctx),
        NULL);
    note_advice(call, report);
    char *certificate;
    if (option_text(call, "--certificate"))
        save_certificate(call, vdmd_certify_dmd(&certificate, dmd, data, call->options, call->ctx),
                         &certificate);
    save_parts(call, dmd, &list);
    save_plot(call, report);
    int exit_code = conclude(call, report);
    vdmd_dmd_free(dmd);
    return exit_code;
}

static const option options[] = {
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "truncate to rank R, a share such as 0.99, auto or numerical; enclosed"},
    {"--step", "H", "the time between snapshots, for continuous eigenvalues"},
    {"--show", "PARTS", "compute and print only these, in full, parted by commas"},
    {"--certificate", "FILE", "write a claim file that proves the exact result"},
    {0}};

const command dmd_command = {
    .name = "dmd",
    .usage = "SNAPSHOTS... [--next Z] [--rank R] [--step H] [--show PARTS]",
    .summary = "the DMD matrix and its spectrum, exact or certified",
    .details =
        "The DMD matrix A = Z pinv(X) and its spectrum; X and Z are the snapshots without the "
        "last\n"
        "and without the first. Measured data has full exact rank, so give it --rank.\n"
        "PARTS: matrix, charpoly, eigenvalues, modes, amplitudes, singular-values, residual,\n"
        "input-matrix.",
    .example = "'[1 0 -1 0 1; 0 1 0 -1 0]' --step 1/10",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
