/* How far the doubles of a matrix may lie from its true entries. */
#include <float.h>
#include <math.h>
#include <stdatomic.h>

#include "core/matrix.h"
#include "core/parallel.h"

/* An exact entry is enclosed far more finely than a double, so its radius is nearly its error. */
enum { STRIP_ROWS = 256, ENTRY_BITS = 128 };

typedef struct {
    const vdmd_matrix *matrix;
    vdmd_block radii;
    const vdmd_context *ctx;
    atomic_bool has_failed;
} measuring;

/* |true - value| <= |midpoint - value| + radius. */
static void bound_error(mag_t error, double value, const vdmd_matrix *matrix, slong row,
                        slong column, vdmd_component component)
{
    arb_t ball, rounded;
    arb_init(ball);
    arb_init(rounded);
    vdmd_entry_ball(ball, matrix, row, column, component, ENTRY_BITS);
    arb_set_d(rounded, value);
    arb_sub(ball, ball, rounded, DBL_MANT_DIG);
    arb_get_mag(error, ball);
    arb_clear(ball);
    arb_clear(rounded);
}

static double rounded_up(const mag_t x)
{
    arf_t exact;
    arf_init_set_mag_shallow(exact, x);
    return arf_get_d(exact, ARF_RND_CEIL);
}

/* `value` is a pair. NaN stands for a state that was left out, and stays. */
static double radius_of(const double *value, const vdmd_matrix *matrix, slong row, slong column)
{
    if (isnan(value[VDMD_RE]) || isnan(value[VDMD_IM]))
        return NAN;
    if (matrix->is_floating || isinf(value[VDMD_RE]) || isinf(value[VDMD_IM]))
        return INFINITY;
    if (matrix->storage == VDMD_STORED_BINARY)
        return 0;
    mag_t re, im;
    mag_init(re);
    mag_init(im);
    bound_error(re, value[VDMD_RE], matrix, row, column, VDMD_RE);
    if (matrix->is_complex)
        bound_error(im, value[VDMD_IM], matrix, row, column, VDMD_IM);
    mag_hypot(re, re, im);
    double radius = rounded_up(re);
    mag_clear(re);
    mag_clear(im);
    return radius;
}

static void measure_strip(void *state, slong index, slong worker)
{
    (void)worker;
    measuring *it = state;
    if (vdmd_is_cancelled(it->ctx))
        return;
    slong first = index * STRIP_ROWS, columns = it->matrix->columns;
    slong rows = FLINT_MIN(STRIP_ROWS, it->matrix->rows - first);
    double *values = vdmd_allocate(rows * columns, 2 * sizeof *values);
    vdmd_block strip = vdmd_block_of_array(values, rows, columns, VDMD_COMPLEX);
    strip.row = first;
    if (!vdmd_matrix_read(it->matrix, &strip))
        it->has_failed = true;
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            it->radii.re[(first + i) * it->radii.row_stride + j * it->radii.column_stride] =
                radius_of(values + 2 * (i * columns + j), it->matrix, first + i, j);
    vdmd_free(values);
}

vdmd_status vdmd_matrix_radii(double *radii, const vdmd_matrix *matrix, int layout,
                              vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!matrix || !radii)
        return vdmd_missing("the matrix or the array", ctx);
    if (layout != VDMD_ROW_MAJOR && layout != VDMD_COLUMN_MAJOR)
        return vdmd_fail(ctx, VDMD_INVALID, "radii are real, and have no layout flags %d", layout);
    measuring it = {matrix, vdmd_block_of_array(radii, matrix->rows, matrix->columns, layout), ctx,
                    false};
    vdmd_parallel_for(measure_strip, &it, (matrix->rows + STRIP_ROWS - 1) / STRIP_ROWS,
                      ctx->threads);
    return it.has_failed ? vdmd_matrix_unreadable(ctx) : vdmd_check_cancel(ctx);
}
