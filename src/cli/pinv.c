#include "cli/command.h"

static int run(invocation *call)
{
    check_combination(call, NULL);
    load_rank(call);
    const vdmd_matrix *x = load_data(call, false);
    vdmd_matrix *pinv;
    long rank;
    if (!x || !succeeds(call, vdmd_pinv_compute(&pinv, &rank, x, call->options, call->ctx),
                        data_name(call)))
        return call->exit_code;
    vdmd_report *report;
    if (succeeds(call,
                 vdmd_report_pinv(&report, pinv, rank, x, call->mask, call->options, style_of(call),
                                  call->ctx),
                 NULL)) {
        char *certificate;
        if (option_text(call, "--certificate"))
            save_certificate(call, vdmd_certify_pinv(&certificate, pinv, x, call->ctx),
                             &certificate);
        save_main_matrix(call, vdmd_report_matrix(report, "pinv"));
        save_plot(call, report);
    }
    int exit_code = conclude(call, report);
    vdmd_matrix_free(pinv);
    return exit_code;
}

static const option options[] = {
    {"--rank", "R", "truncate to rank R, a share such as 0.99, auto or numerical; enclosed"},
    {"--certificate", "FILE", "write a claim file that proves the result"},
    {0}};

const command pinv_command = {
    .name = "pinv",
    .usage = "MATRIX [--rank R]",
    .summary = "exact rank and Moore-Penrose inverse",
    .details = "The exact rank and Moore-Penrose inverse of a real or complex matrix.\n"
               "With --rank, an enclosure of the inverse of its best approximation of that rank.",
    .example = "'[1 2; 1 2]'",
    .options = options,
    .reads_data = true,
    .least_operands = 1,
    .most_operands = 1,
    .run = run};
