#include <math.h>
#include <stdlib.h>

#include "cli/command.h"
#include "cli/plots.h"
#include "report/noise.h"

static void plot(invocation *call, const vdmd_matrix *x)
{
    vdmd_dmd *dmd;
    if (succeeds(call, vdmd_dmd_compute(&dmd, x, VDMD_SINGULAR_VALUES, call->options, call->ctx),
                 NULL))
        plot_dmd(call, dmd);
    vdmd_dmd_free(dmd);
}

/* Looking for rounding takes every singular value. Beyond this many operations that would dwarf
 * the inversion, which has ended only because the rank is low. */
static bool is_too_large_to_look_at(const vdmd_matrix *x)
{
    double rows = (double)vdmd_matrix_rows(x), columns = (double)vdmd_matrix_columns(x);
    return rows * columns * fmin(rows, columns) > 2e10;
}

/* The inverse of a direction that is only rounding swamps all the others. */
static void note_rounding(invocation *call, const vdmd_matrix *x, long rank)
{
    vdmd_noise noise;
    if (option_text(call, "--quiet") || rank < 2 || is_too_large_to_look_at(x) ||
        vdmd_find_noise(&noise, x, NULL, option_text(call, "--rank") ? 0 : rank, call->options,
                        call->ctx) != VDMD_OK)
        return;
    bool is_rounding = noise.kind != VDMD_CLEAR_GAP && noise.kind != VDMD_NOISE_FLOOR;
    char *sentence = is_rounding && noise.rank < rank ? vdmd_noise_sentence(&noise, rank) : NULL;
    if (sentence)
        note(call, "rounding may dominate this pseudoinverse. %s", sentence);
    vdmd_free(sentence);
}

static vdmd_status invert(vdmd_matrix **pinv, long *rank, invocation *call, const vdmd_matrix *x)
{
    if (option_text(call, "--rank"))
        return vdmd_pinv_truncated(pinv, rank, x, call->options, call->ctx);
    return vdmd_pinv(pinv, rank, x, call->ctx);
}

static int run(invocation *call)
{
    bool is_truncated = option_text(call, "--rank");
    if (is_truncated && option_text(call, "--certificate"))
        fail(call, "--certificate is for exact results, and --rank gives enclosed ones");
    load_rank(call);
    const vdmd_matrix *x = load_data(call, false);
    vdmd_matrix *pinv;
    long rank;
    if (!x || !succeeds(call, invert(&pinv, &rank, call, x), data_name(call)))
        return call->exit_code;
    /* The singular values of X are those of a DMD that has X on both sides. */
    vdmd_options_set_matrix(call->options, VDMD_OPTION_NEXT, x);
    note_rounding(call, x, rank);
    const vdmd_matrix *whole = with_all_states(call, pinv, VDMD_STATE_COLUMNS);
    report r = {.sole_matrix = whole};
    add_dropped(&r.root, call);
    vdmd_add_count(&r.root, "rank", "rank", rank)->text =
        is_truncated ? vdmd_format_string("truncated") : NULL;
    if (is_truncated)
        vdmd_add_answer(&r.root, "truncated", NULL, VDMD_YES);
    vdmd_add_matrix(&r.root, ITEM_MATRIX, "pinv", "pinv", whole);
    char *certificate;
    if (option_text(call, "--certificate"))
        save_certificate(call, vdmd_certify_pinv(&certificate, pinv, x, call->ctx), &certificate);
    save_main_matrix(call, whole);
    if (wants_plot(call))
        plot(call, x);
    int exit_code = conclude(call, &r, EXIT_DONE);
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
