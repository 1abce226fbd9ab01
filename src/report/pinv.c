/* The pseudoinverse as the command computes and reports it. */
#include <math.h>

#include "report/noise.h"
#include "report/pictures.h"
#include "report/request.h"

/* Looking for rounding takes every singular value. Beyond this many operations that would dwarf
 * the inversion, which has ended only because the rank is low. */
static bool is_too_large_to_look_at(const vdmd_matrix *x)
{
    double rows = (double)vdmd_matrix_rows(x), columns = (double)vdmd_matrix_columns(x);
    return rows * columns * fmin(rows, columns) > 2e10;
}

/* The singular values of X are those of a DMD that has X on both sides. A failure leaves nothing
 * seen. */
static vdmd_noise find_noise(const vdmd_matrix *x, long exact_rank, vdmd_context *ctx)
{
    vdmd_options *both_sides = vdmd_options_new();
    vdmd_options_set_matrix(both_sides, VDMD_OPTION_NEXT, x);
    vdmd_noise noise;
    vdmd_find_noise(&noise, x, NULL, exact_rank, both_sides, ctx);
    vdmd_options_free(both_sides);
    return noise;
}

static char *sentence_on(const vdmd_noise *noise, long rank)
{
    VDMD_IN_C_LOCALE;
    bool is_rounding = noise->kind != VDMD_CLEAR_GAP && noise->kind != VDMD_NOISE_FLOOR;
    return is_rounding && noise->rank < rank ? vdmd_noise_sentence(noise, rank) : NULL;
}

/* The inverse of a direction that is only rounding swamps all the others. */
static void note_rounding(const vdmd_matrix *x, long rank, bool is_truncated, vdmd_context *ctx)
{
    if (!ctx->notes.listener || rank < 2 || is_too_large_to_look_at(x))
        return;
    vdmd_noise noise = find_noise(x, is_truncated ? 0 : rank, ctx);
    char *sentence = sentence_on(&noise, rank);
    if (sentence)
        vdmd_note(ctx, "rounding may dominate this pseudoinverse. %s", sentence);
    vdmd_free(sentence);
}

vdmd_status vdmd_pinv_compute(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x,
                              const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    bool is_truncated = vdmd_has_rank(options);
    long found = 0;
    vdmd_status status = is_truncated ? vdmd_pinv_truncated(pinv, &found, x, options, ctx)
                                      : vdmd_pinv(pinv, &found, x, ctx);
    if (status == VDMD_OK) {
        note_rounding(x, found, is_truncated, ctx);
        status = vdmd_check_cancel(ctx); /* the note may be missing */
    }
    if (status == VDMD_CANCELLED && pinv) {
        vdmd_matrix_free(*pinv);
        *pinv = NULL;
    }
    if (rank)
        *rank = status == VDMD_OK ? found : 0;
    return status;
}

static void build(vdmd_report *r, const vdmd_matrix *pinv, long rank, vdmd_context *ctx)
{
    bool is_truncated = vdmd_has_rank(r->options);
    r->sole_matrix = vdmd_with_all_states(r, pinv, VDMD_STATE_COLUMNS, ctx);
    vdmd_add_dropped(r);
    vdmd_add_count(&r->root, "rank", "rank", rank)->text =
        is_truncated ? vdmd_string_copy("truncated") : NULL;
    if (is_truncated)
        vdmd_add_answer(&r->root, "truncated", NULL, VDMD_YES);
    vdmd_add_matrix(&r->root, ITEM_MATRIX, "pinv", "pinv", r->sole_matrix);
}

vdmd_status vdmd_report_pinv(vdmd_report **report, const vdmd_matrix *pinv, long rank,
                             const vdmd_matrix *x, const vdmd_mask *mask,
                             const vdmd_options *options, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *report = NULL;
    if (!pinv || !x)
        return vdmd_missing("the pseudoinverse or its matrix", ctx);
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(mask, options, style);
    build(r, pinv, rank, ctx);
    vdmd_options_set_matrix(r->options, VDMD_OPTION_NEXT, x);
    r->subject.matrix = x;
    r->draw = vdmd_draw_singular_values;
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
