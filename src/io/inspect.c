/* Looking over a matrix that has been read. */
#include <math.h>

#include "io/inspect.h"

enum {
    TILE_ENTRIES = 1 << 16,
    TILE_COLUMNS = 256, /* tiles are long both ways, so that either storage order reads in runs */
    AXIS_SAMPLE = 200,
    SHORTEST_AXIS = 4
};

static bool are_finite(const double *values, slong count)
{
    bool finite = true;
    for (slong k = 0; k < count; k++)
        finite &= isfinite(values[k]) != 0;
    return finite;
}

static vdmd_status check_tile(const vdmd_matrix *matrix, const vdmd_block *tile,
                              const vdmd_reading *reading)
{
    if (!vdmd_matrix_read(matrix, tile))
        return vdmd_matrix_unreadable(reading->ctx);
    slong width = tile->column_stride, k = 0;
    if (are_finite(tile->re, tile->rows * tile->columns * width))
        return VDMD_OK;
    while (isfinite(tile->re[k]))
        k++;
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: row %ld, column %ld is %s", reading->name,
                     tile->row + k / width / tile->columns + 1,
                     tile->column + k / width % tile->columns + 1,
                     isnan(tile->re[k]) ? "NaN" : "infinite");
}

vdmd_status vdmd_require_finite(const vdmd_matrix *matrix, const vdmd_reading *reading)
{
    slong across = matrix->columns <= TILE_COLUMNS
                       ? matrix->columns
                       : FLINT_MAX(TILE_COLUMNS, TILE_ENTRIES / matrix->rows);
    slong down = FLINT_MAX(1, TILE_ENTRIES / across);
    double *values = vdmd_allocate(FLINT_MIN(down, matrix->rows) * across, 2 * sizeof *values);
    vdmd_status status = VDMD_OK;
    for (slong row = 0; status == VDMD_OK && row < matrix->rows; row += down)
        for (slong column = 0; status == VDMD_OK && column < matrix->columns; column += across) {
            vdmd_block tile = vdmd_block_of_array(values, FLINT_MIN(down, matrix->rows - row),
                                                  FLINT_MIN(across, matrix->columns - column),
                                                  matrix->is_complex ? VDMD_COMPLEX : 0);
            tile.row = row;
            tile.column = column;
            status = check_tile(matrix, &tile, reading);
        }
    flint_free(values);
    return status;
}

bool vdmd_rises_evenly(const vdmd_matrix *matrix, bool down)
{
    double values[AXIS_SAMPLE];
    slong count = FLINT_MIN(AXIS_SAMPLE, down ? matrix->rows : matrix->columns);
    if (count < SHORTEST_AXIS || (down ? matrix->columns : matrix->rows) < 2)
        return false;
    for (slong k = 0; k < count; k++)
        values[k] = vdmd_entry_double(matrix, down ? k : 0, down ? 0 : k, VDMD_RE);
    double step = (values[count - 1] - values[0]) / (double)(count - 1);
    bool even = step > 0;
    for (slong k = 1; k < count; k++) /* printed times are rounded */
        even = even && fabs(values[k] - values[0] - (double)k * step) <= 0.01 * step;
    return even;
}

void vdmd_note_time_axis(const vdmd_matrix *matrix, const vdmd_reading *reading)
{
    if (vdmd_rises_evenly(matrix, true))
        vdmd_note(reading->ctx,
                  "%s: the first column rises in equal steps, like time or an index; if it is no "
                  "data, leave it out with `columns` (2:end drops the file's first)",
                  reading->name);
    if (vdmd_rises_evenly(matrix, false))
        vdmd_note(reading->ctx,
                  "%s: the first row rises in equal steps, like time or an index; in a text file, "
                  "`header` yes leaves it out",
                  reading->name);
}
