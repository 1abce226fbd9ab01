/* Looking over a matrix that has been read. */
#include <math.h>

#include "io/inspect.h"

#include "core/options.h"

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

typedef struct {
    const vdmd_matrix *matrix;
    const vdmd_reading *reading;
    bool is_turned;
    vdmd_missing_visitor visit; /* NULL if a NaN is an error */
    void *state;
    const slong *places; /* of the rows in the file, unless the matrix's share tells them */
} search;

static vdmd_status refuse(const search *s, slong row, slong column, bool is_infinite)
{
    row = s->places ? s->places[row] : s->matrix->share.first + row;
    vdmd_set_error(s->reading->ctx, "%s: row %ld, column %ld is %s", s->reading->name,
                   1 + (s->is_turned ? column : row), 1 + (s->is_turned ? row : column),
                   is_infinite ? "infinite" : "NaN");
    if (!is_infinite)
        vdmd_advise_on_missing(s->reading);
    else if (s->visit)
        vdmd_set_error(s->reading->ctx, "%s, which is not a missing value",
                       vdmd_context_error(s->reading->ctx));
    return VDMD_INVALID;
}

static vdmd_status check_row(const search *s, const vdmd_block *tile, slong i)
{
    slong width = tile->column_stride;
    const double *entry = tile->re + i * tile->row_stride;
    if (are_finite(entry, tile->columns * width))
        return VDMD_OK;
    for (slong j = 0; j < tile->columns; j++, entry += width) {
        if (are_finite(entry, width))
            continue;
        bool is_infinite = isinf(entry[0]) || isinf(entry[width - 1]);
        if (is_infinite || !s->visit)
            return refuse(s, tile->row + i, tile->column + j, is_infinite);
        s->visit(s->state, tile->row + i, tile->column + j);
    }
    return VDMD_OK;
}

static vdmd_status check_tile(const search *s, const vdmd_block *tile)
{
    if (!vdmd_matrix_read(s->matrix, tile))
        return vdmd_matrix_unreadable(s->reading->ctx);
    vdmd_status status = vdmd_check_cancel(s->reading->ctx);
    for (slong i = 0; status == VDMD_OK && i < tile->rows; i++)
        status = check_row(s, tile, i);
    return status;
}

static vdmd_status check_tiles(const search *s)
{
    const vdmd_matrix *matrix = s->matrix;
    slong across = matrix->columns <= TILE_COLUMNS
                       ? matrix->columns
                       : FLINT_MAX(TILE_COLUMNS, TILE_ENTRIES / FLINT_MAX(1, matrix->rows));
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
            status = check_tile(s, &tile);
        }
    flint_free(values);
    return status;
}

vdmd_status vdmd_require_finite(const vdmd_matrix *matrix, const vdmd_reading *reading)
{
    return check_tiles(&(search){.matrix = matrix, .reading = reading});
}

vdmd_status vdmd_require_finite_rows(const vdmd_loaded *loaded, const slong *places,
                                     const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_options *own = vdmd_options_copy(options);
    if (loaded->holes) /* which is then no remedy to advise */
        vdmd_options_set_number(own, VDMD_OPTION_DROP_MISSING, 0);
    vdmd_reading reading = {.name = loaded->name, .options = own, .ctx = ctx};
    vdmd_status status =
        check_tiles(&(search){loaded->matrix, &reading, loaded->is_turned, .places = places});
    vdmd_options_free(own);
    return status;
}

/* The holes are those of the whole file, even where the matrix is a share of its rows. */
static void visit_hole(const vdmd_loaded *loaded, slong file_row, slong file_column,
                       vdmd_missing_visitor visit, void *state)
{
    const vdmd_share *share = &loaded->matrix->share;
    slong row = loaded->is_turned ? file_column : file_row;
    if (share->is_shared)
        row = vdmd_row_at_place(share, row);
    if (row >= 0)
        visit(state, row, loaded->is_turned ? file_row : file_column);
}

vdmd_status vdmd_visit_missing(const vdmd_loaded *loaded, vdmd_missing_visitor visit, void *state,
                               vdmd_context *ctx)
{
    const vdmd_holes *holes = loaded->holes;
    if (!holes)
        return VDMD_OK;
    for (slong k = 0; k < holes->count; k++) {
        struct vdmd_hole hole = holes->at[k];
        for (slong j = hole.column; j < hole.column + hole.length; j++)
            visit_hole(loaded, hole.row, j, visit, state);
    }
    if (loaded->matrix->storage != VDMD_STORED_BINARY)
        return VDMD_OK;
    vdmd_reading reading = {.name = loaded->name, .ctx = ctx};
    return check_tiles(
        &(search){loaded->matrix, &reading, loaded->is_turned, visit, .state = state});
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
