#include "cli/command.h"
#include "cli/plots.h"

/* The singular values of X are those of a DMD that has X on both sides. */
static void plot(invocation *call, const vdmd_matrix *x)
{
    vdmd_dmd *dmd;
    vdmd_options_set_matrix(call->options, VDMD_OPTION_NEXT, x);
    if (succeeds(call, vdmd_dmd_compute(&dmd, x, VDMD_SINGULAR_VALUES, call->options, call->ctx),
                 NULL))
        plot_dmd(call, dmd);
    vdmd_dmd_free(dmd);
}

static int run(invocation *call)
{
    const vdmd_matrix *x = load_data(call, false);
    vdmd_matrix *pinv;
    long rank;
    if (!x || !succeeds(call, vdmd_pinv(&pinv, &rank, x, call->ctx), data_name(call)))
        return call->exit_code;
    report r = {.sole_matrix = pinv};
    add_count(&r.root, "rank", "rank", rank);
    add_matrix(&r.root, ITEM_MATRIX, "pinv", "pinv", pinv);
    char *certificate;
    if (option_text(call, "--certificate"))
        save_certificate(call, vdmd_certify_pinv(&certificate, pinv, x, call->ctx), &certificate);
    save_main_matrix(call, pinv);
    if (wants_plot(call))
        plot(call, x);
    int exit_code = conclude(call, &r, EXIT_DONE);
    vdmd_matrix_free(pinv);
    return exit_code;
}

static const option options[] = {
    {"--certificate", "FILE", "write a claim file that proves the result"}, {0}};

const command pinv_command = {
    .name = "pinv",
    .usage = "MATRIX",
    .summary = "exact rank and Moore-Penrose inverse",
    .details = "The exact rank and Moore-Penrose inverse of a real or complex matrix.",
    .example = "'[1 2; 1 2]'",
    .options = options,
    .reads_data = true,
    .least_operands = 1,
    .most_operands = 1,
    .run = run};
