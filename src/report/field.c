#include "report/field.h"

#include <math.h>

/* A cell is two pixels or more each way. */
enum { MOST_ROWS = 125, MOST_COLUMNS = 230 };
/* Under one scale, a step that much smaller than the largest would look blank. */
static const double visible_range = 10;

/* By rows, and a complex entry as two. In bulk, unless an entry overflows. */
static double *doubles_of(const vdmd_matrix *matrix, long width)
{
    long columns = vdmd_matrix_columns(matrix), count = vdmd_matrix_rows(matrix) * columns * width;
    double *values = vdmd_allocate(count, sizeof *values);
    vdmd_context *ctx = vdmd_context_new();
    int layout = width == 2 ? VDMD_COMPLEX : VDMD_ROW_MAJOR;
    if (vdmd_matrix_to_doubles(values, matrix, layout, ctx) != VDMD_OK)
        for (long k = 0; k < count; k++)
            values[k] = vdmd_entry_double(matrix, k / width / columns, k / width % columns,
                                          k % width ? VDMD_IM : VDMD_RE);
    vdmd_context_free(ctx);
    return values;
}

static void take_in(field *f, const double *state, long row, long steps, long width)
{
    for (long j = 0; j < steps; j++) {
        double value = state[j * width];
        if (isnan(value)) /* a state that was left out */
            continue;
        double *cell = &f->cells[row * f->columns + j * f->columns / steps];
        if (fabs(value) > fabs(*cell))
            *cell = value;
        f->has_negative |= value < 0;
        for (long part = 0; part < width; part++)
            f->norms[j] = hypot(f->norms[j], state[j * width + part]);
    }
}

static double largest_in_column(const field *f, long column)
{
    double largest = 0;
    for (long i = 0; i < f->rows; i++)
        largest = fmax(largest, fabs(f->cells[i * f->columns + column]));
    return largest;
}

/* A standing wave passes through 0, so single small columns do not count: a quarter must be. */
static double common_scale(const field *f)
{
    double largest = 0;
    long faint = 0;
    for (long j = 0; j < f->columns; j++)
        largest = fmax(largest, largest_in_column(f, j));
    for (long j = 0; j < f->columns; j++)
        faint += largest_in_column(f, j) * visible_range < largest;
    if (largest == 0)
        return 1;
    return 4 * faint > f->columns || isinf(largest) ? 0 : largest;
}

static void apply_scale(field *f)
{
    for (long j = 0; j < f->columns; j++) {
        double scale = f->scale > 0 ? f->scale : largest_in_column(f, j);
        for (long i = 0; scale > 0 && i < f->rows; i++)
            f->cells[i * f->columns + j] /= scale;
    }
}

field vdmd_trajectory_field(const vdmd_matrix *trajectory)
{
    long states = vdmd_matrix_rows(trajectory), steps = vdmd_matrix_columns(trajectory);
    long width = vdmd_matrix_is_complex(trajectory) ? 2 : 1;
    field f = {.rows = states < MOST_ROWS ? states : MOST_ROWS,
               .columns = steps < MOST_COLUMNS ? steps : MOST_COLUMNS};
    f.cells = vdmd_allocate(f.rows * f.columns, sizeof *f.cells);
    f.norms = vdmd_allocate(steps, sizeof *f.norms);
    double *values = doubles_of(trajectory, width);
    for (long i = 0; i < states; i++)
        take_in(&f, values + i * steps * width, i * f.rows / states, steps, width);
    vdmd_free(values);
    f.scale = common_scale(&f);
    apply_scale(&f);
    return f;
}

void vdmd_trajectory_field_clear(field *f)
{
    vdmd_free(f->cells);
    vdmd_free(f->norms);
}
