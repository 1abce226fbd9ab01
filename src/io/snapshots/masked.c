/* The matrices that go with masked snapshots: those that are given, and the results. */
#include "core/options.h"
#include "io/inspect.h"
#include "io/restored.h"
#include "io/snapshots/mask.h"

enum { BOTH_SIDES = VDMD_STATE_ROWS | VDMD_STATE_COLUMNS };

typedef struct {
    const vdmd_mask *mask;
    int sides;         /* that have all the states */
    slong row, column; /* of a missing entry that would stay, from 1; 0 if there is none */
} cut;

static bool is_cut(const cut *c, int side, slong index)
{
    return c->sides & side && c->mask->is_out[index % c->mask->states];
}

static void find_stray(void *state, slong row, slong column)
{
    cut *c = state;
    if (c->row == 0 && !is_cut(c, VDMD_STATE_ROWS, row) && !is_cut(c, VDMD_STATE_COLUMNS, column)) {
        c->row = row + 1;
        c->column = column + 1;
    }
}

static vdmd_status check_missing(cut *c, const vdmd_loaded *loaded, vdmd_context *ctx)
{
    vdmd_status status = vdmd_visit_missing(loaded, find_stray, c, ctx);
    if (status != VDMD_OK || c->row == 0)
        return status;
    return vdmd_fail(ctx, VDMD_INVALID,
                     "%s: row %ld, column %ld is missing, and only the states that are left out of "
                     "the snapshots may be",
                     loaded->name, loaded->is_turned ? c->column : c->row,
                     loaded->is_turned ? c->row : c->column);
}

/* A missing entry counts as 0. */
static bool is_zero(const vdmd_matrix *matrix, slong row, slong column)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    vdmd_entry_fmpq(re, matrix, row, column, VDMD_RE);
    vdmd_entry_fmpq(im, matrix, row, column, VDMD_IM);
    bool is = fmpq_is_zero(re) && fmpq_is_zero(im);
    fmpq_clear(re);
    fmpq_clear(im);
    return is;
}

static vdmd_status check_apart(const cut *c, const vdmd_loaded *loaded, vdmd_context *ctx)
{
    const vdmd_matrix *matrix = loaded->matrix;
    for (slong i = 0; i < matrix->rows; i++)
        for (slong j = 0; !is_cut(c, VDMD_STATE_ROWS, i) && j < matrix->columns; j++)
            if (is_cut(c, VDMD_STATE_COLUMNS, j) && !is_zero(matrix, i, j))
                return vdmd_fail(ctx, VDMD_INVALID,
                                 "%s mixes state %ld, which is left out, into state %ld; give a "
                                 "matrix for the %ld states that are kept",
                                 loaded->name, j + 1, i + 1, c->mask->states - c->mask->count);
    return VDMD_OK;
}

vdmd_status vdmd_mask_cut_sides(vdmd_loaded *loaded, const vdmd_mask *mask, int sides, slong delay,
                                vdmd_context *ctx)
{
    cut c = {.mask = mask};
    if (sides & VDMD_STATE_VECTOR && loaded->matrix->rows == 1)
        sides |= VDMD_STATE_COLUMNS;
    if (loaded->matrix->rows / delay == mask->states && loaded->matrix->rows % delay == 0)
        c.sides |= sides & VDMD_STATE_ROWS;
    if (loaded->matrix->columns / delay == mask->states && loaded->matrix->columns % delay == 0)
        c.sides |= sides & VDMD_STATE_COLUMNS;
    vdmd_status status = check_missing(&c, loaded, ctx);
    if (status == VDMD_OK && sides & VDMD_STATES_APART && c.sides == BOTH_SIDES)
        status = check_apart(&c, loaded, ctx);
    if (status == VDMD_OK && c.sides & VDMD_STATE_ROWS)
        vdmd_mask_apply(&loaded->matrix, mask);
    if (status == VDMD_OK && c.sides & VDMD_STATE_COLUMNS) {
        vdmd_matrix_transpose(loaded->matrix);
        vdmd_mask_apply(&loaded->matrix, mask);
        vdmd_matrix_transpose(loaded->matrix);
    }
    return status;
}

vdmd_status vdmd_matrix_load_masked(vdmd_matrix **matrix, const char *source, const vdmd_mask *mask,
                                    int sides, long delay, const vdmd_options *options,
                                    vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *matrix = NULL;
    if (!source)
        return vdmd_missing("the source", ctx);
    if (delay < 1)
        return vdmd_fail(ctx, VDMD_INVALID, "`delay` must be at least 1, not %ld", delay);
    vdmd_options *own = vdmd_options_copy(options);
    vdmd_options_set_number(own, VDMD_OPTION_DROP_MISSING, mask != NULL);
    vdmd_loaded loaded;
    vdmd_status status = vdmd_load(&loaded, source, own, ctx);
    if (status == VDMD_OK && mask)
        status = vdmd_mask_cut_sides(&loaded, mask, sides, delay, ctx);
    if (status == VDMD_OK)
        *matrix = vdmd_loaded_take(&loaded);
    vdmd_loaded_clear(&loaded);
    vdmd_options_free(own);
    return status;
}

/* Where each place of the restored side lies among the `length` of the result, or -1. */
static slong *places_of(slong *count, slong length, const vdmd_mask *mask)
{
    *count = mask ? length / (mask->states - mask->count) * mask->states : length;
    slong *places = vdmd_allocate(*count, sizeof *places);
    for (slong k = 0, next = 0; k < *count; k++)
        places[k] = mask && mask->is_out[k % mask->states] ? -1 : next++;
    return places;
}

/* A member restores the states that lie among its own. */
static slong *places_in_span(slong *count, const vdmd_share *span, const vdmd_mask *mask)
{
    *count = span->held * span->layers;
    slong *places = vdmd_allocate(*count, sizeof *places);
    for (slong k = 0, next = 0; k < *count; k++)
        places[k] = mask->is_out[span->first + k % span->held] ? -1 : next++;
    return places;
}

vdmd_status vdmd_matrix_restore(vdmd_matrix **restored, const vdmd_matrix *result,
                                const vdmd_mask *mask, int sides, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *restored = NULL;
    if (!result)
        return vdmd_missing("the result", ctx);
    const vdmd_mask *down = sides & VDMD_STATE_ROWS ? mask : NULL;
    const vdmd_mask *across = sides & VDMD_STATE_COLUMNS ? mask : NULL;
    slong kept = mask ? mask->states - mask->count : 1;
    bool is_shared = result->share.is_shared;
    bool do_rows_fit = is_shared ? result->share.total == kept : result->rows % kept == 0;
    if ((down && !do_rows_fit) || (across && result->columns % kept != 0))
        return vdmd_fail(ctx, VDMD_INVALID, "the result is %ld x %ld, but %ld states were kept",
                         vdmd_matrix_all_rows(result), result->columns, kept);
    slong row_count, column_count;
    vdmd_share span = is_shared && down ? vdmd_mask_span(down, &result->share) : result->share;
    slong *rows = is_shared && down ? places_in_span(&row_count, &span, down)
                                    : places_of(&row_count, result->rows, down);
    slong *columns = places_of(&column_count, result->columns, across);
    *restored = vdmd_matrix_spread(result, rows, row_count, columns, column_count);
    if (is_shared)
        (*restored)->share = span;
    return VDMD_OK;
}
