#include "io/snapshots/select.h"

#include "io/snapshots/exact.h"

/* A file gives one stretch of rows far faster than many short ones, so the rows between those that
 * are wanted are read too, up to so many entries at a time. */
enum { STRETCH_ENTRIES = 1 << 17, SHORTEST_STRETCH = 64 };

typedef struct {
    vdmd_matrix *whole;
    slong *rows;
} selection;

static void gather(const vdmd_block *to, const vdmd_block *from, const slong *rows)
{
    for (slong i = 0; i < to->rows; i++)
        for (slong j = 0; j < to->columns; j++) {
            slong at = i * to->row_stride + j * to->column_stride;
            slong source = (rows[i] - rows[0]) * from->row_stride + j * from->column_stride;
            to->re[at] = from->re[source];
            if (to->im)
                to->im[at] = from->im[source];
        }
}

static bool read_stretch(const selection *s, vdmd_block block)
{
    const slong *rows = s->rows + block.row;
    slong length = rows[block.rows - 1] - rows[0] + 1;
    block.row = rows[0];
    if (length == block.rows)
        return vdmd_matrix_read(s->whole, &block);
    size_t entry = (block.im ? 2 : 1) * sizeof(double);
    double *values = flint_malloc((size_t)(length * block.columns) * entry);
    vdmd_block all =
        vdmd_block_of_array(values, length, block.columns, block.im ? VDMD_COMPLEX : 0);
    all.row = block.row;
    all.column = block.column;
    bool is_read = vdmd_matrix_read(s->whole, &all);
    if (is_read)
        gather(&block, &all, rows);
    flint_free(values);
    return is_read;
}

static bool read_selection(const void *state, const vdmd_block *block)
{
    const selection *s = state;
    const slong *rows = s->rows + block->row;
    if (block->columns == 0)
        return true;
    slong longest = FLINT_MAX(SHORTEST_STRETCH, STRETCH_ENTRIES / block->columns);
    vdmd_block part = *block;
    for (slong i = 0; i < block->rows; i += part.rows) {
        part.rows = 1;
        while (i + part.rows < block->rows && rows[i + part.rows] - rows[i] < longest)
            part.rows++;
        part.row = block->row + i;
        part.re = block->re + i * block->row_stride;
        part.im = block->im ? block->im + i * block->row_stride : NULL;
        if (!read_stretch(s, part))
            return false;
    }
    return true;
}

static void release_selection(void *state)
{
    selection *s = state;
    vdmd_matrix_free(s->whole);
    vdmd_free(s->rows);
    vdmd_free(s);
}

static vdmd_matrix *copy_rows(const selection *s, slong count)
{
    vdmd_matrix *copy = vdmd_exact_new(count, s->whole->columns);
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < copy->columns; j++)
            vdmd_exact_copy(copy, i, j, s->whole, s->rows[i], j);
    vdmd_exact_finish(copy);
    return copy;
}

vdmd_matrix *vdmd_select_rows(vdmd_matrix *whole, slong *rows, slong count)
{
    selection *s = vdmd_allocate(1, sizeof *s);
    s->whole = whole;
    s->rows = rows;
    vdmd_stored_type type = whole->stored_type;
    vdmd_matrix *chosen;
    if (whole->storage == VDMD_STORED_BINARY) {
        chosen = vdmd_matrix_from_source((vdmd_source){read_selection, release_selection, s}, count,
                                         whole->columns, whole->is_complex);
    } else {
        chosen = copy_rows(s, count);
        release_selection(s);
    }
    chosen->stored_type = type;
    return chosen;
}

typedef struct {
    vdmd_matrix *whole;
    slong first;
} window;

static bool read_window(const void *state, const vdmd_block *block)
{
    const window *w = state;
    vdmd_block moved = *block;
    moved.row += w->first;
    return block->rows == 0 || vdmd_matrix_read(w->whole, &moved);
}

static void release_window(void *state)
{
    vdmd_matrix_free(((window *)state)->whole);
    vdmd_free(state);
}

vdmd_matrix *vdmd_select_share(vdmd_matrix *whole, vdmd_share share)
{
    window *w = vdmd_allocate(1, sizeof *w);
    *w = (window){whole, share.first};
    vdmd_matrix *mine = vdmd_matrix_from_source((vdmd_source){read_window, release_window, w},
                                                share.held, whole->columns, whole->is_complex);
    mine->stored_type = whole->stored_type;
    mine->share = share;
    return mine;
}
