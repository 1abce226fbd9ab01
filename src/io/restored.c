#include "io/restored.h"

#include <math.h>

typedef struct {
    const vdmd_matrix *kept;
    slong *rows, *columns;
    vdmd_matrix *owned;
} spread;

/* How many of `count` places are kept, and the first of them. */
static slong count_kept(slong *first, const slong *places, slong count)
{
    slong kept = 0;
    for (slong k = count - 1; k >= 0; k--)
        if (places[k] >= 0) {
            *first = places[k];
            kept++;
        }
    return kept;
}

static void scatter(const vdmd_block *block, const vdmd_block *dense, const spread *s)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++) {
            slong row = s->rows[block->row + i], column = s->columns[block->column + j];
            bool is_missing = row < 0 || column < 0;
            slong to = i * block->row_stride + j * block->column_stride;
            slong from = (row - dense->row) * dense->row_stride +
                         (column - dense->column) * dense->column_stride;
            block->re[to] = is_missing ? NAN : dense->re[from];
            if (block->im)
                block->im[to] = is_missing ? NAN : dense->im[from];
        }
}

static bool read_spread(const void *state, const vdmd_block *block)
{
    const spread *s = state;
    slong row = 0, column = 0;
    slong rows = count_kept(&row, s->rows + block->row, block->rows);
    slong columns = count_kept(&column, s->columns + block->column, block->columns);
    double *values = vdmd_allocate(rows * columns, 2 * sizeof *values);
    vdmd_block dense = vdmd_block_of_array(values, rows, columns, block->im ? VDMD_COMPLEX : 0);
    dense.row = row;
    dense.column = column;
    bool is_read = rows * columns == 0 || vdmd_matrix_read(s->kept, &dense);
    scatter(block, &dense, s);
    vdmd_free(values);
    return is_read;
}

static bool enclose_spread(fmpq_t exact, arb_t ball, const void *state, slong row, slong column,
                           vdmd_component component)
{
    const spread *s = state;
    if (s->rows[row] < 0 || s->columns[column] < 0) {
        fmpq_zero(exact);
        return true;
    }
    if (vdmd_entry_fmpq(exact, s->kept, s->rows[row], s->columns[column], component))
        return true;
    /* The ball is stored, so no precision applies. */
    vdmd_entry_ball(ball, s->kept, s->rows[row], s->columns[column], component, FLINT_BITS);
    return false;
}

static void release_spread(void *state)
{
    spread *s = state;
    vdmd_free(s->rows);
    vdmd_free(s->columns);
    vdmd_matrix_free(s->owned);
    vdmd_free(s);
}

vdmd_matrix *vdmd_matrix_spread(const vdmd_matrix *kept, slong *rows, slong row_count,
                                slong *columns, slong column_count)
{
    spread *s = vdmd_allocate(1, sizeof *s);
    s->kept = kept;
    s->rows = rows;
    s->columns = columns;
    vdmd_matrix *matrix =
        vdmd_matrix_from_enclosures((vdmd_source){read_spread, release_spread, s}, enclose_spread,
                                    row_count, column_count, kept->is_complex);
    matrix->is_floating = kept->is_floating;
    return matrix;
}

void vdmd_spread_adopt(vdmd_matrix *matrix, vdmd_matrix *kept)
{
    ((spread *)matrix->source.state)->owned = kept;
}

bool vdmd_entry_is_missing(const vdmd_matrix *matrix, long row, long column)
{
    if (!matrix || matrix->source.read != read_spread)
        return false;
    const spread *s = matrix->source.state;
    if (matrix->is_transposed)
        return s->rows[column] < 0 || s->columns[row] < 0;
    return s->rows[row] < 0 || s->columns[column] < 0;
}
