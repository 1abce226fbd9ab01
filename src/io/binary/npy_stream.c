/* A .npy file, or a lent array, as a source of blocks. A file is read and not mapped, so that
 * memory stays flat and a file that shrinks is an error rather than a signal. */
#include "io/binary/npy.h"

enum { STAGING_BYTES = 1 << 18 }; /* stays in the second-level cache */

typedef struct {
    vdmd_npy npy;
    vdmd_steady *data;
} stream;

static void convert(const vdmd_block *to, slong at, const char *bytes, slong count,
                    const vdmd_npy *npy)
{
    vdmd_elements_to_doubles(to->re + at, to->column_stride, bytes, npy->entry_bytes, count,
                             npy->type);
    if (to->im)
        vdmd_elements_to_doubles(to->im + at, to->column_stride, bytes + npy->type.size,
                                 npy->entry_bytes, count, npy->type);
}

/* For a file whose rows have `length` entries. Short rows are fetched many at a time. */
static bool read_rows(const stream *s, const vdmd_block *block, slong length, char *staging)
{
    slong entry = s->npy.entry_bytes, room = STAGING_BYTES / entry;
    slong together = length <= 4 * block->columns + 512 ? FLINT_MAX(1, room / length) : 1;
    for (slong i = 0; i < block->rows; i += together)
        for (slong j = 0; j < block->columns; j += room) {
            slong rows = FLINT_MIN(together, block->rows - i);
            slong count = FLINT_MIN(room, block->columns - j);
            slong first = (block->row + i) * length + block->column + j;
            const char *bytes = vdmd_steady_read(staging, s->data, first * entry,
                                                 ((rows - 1) * length + count) * entry);
            if (!bytes)
                return false;
            for (slong k = 0; k < rows; k++)
                convert(block, (i + k) * block->row_stride + j * block->column_stride,
                        bytes + k * length * entry, count, &s->npy);
        }
    return true;
}

static bool read_block(const void *state, const vdmd_block *block)
{
    const stream *s = state;
    vdmd_block stored = s->npy.is_fortran ? vdmd_block_transposed(block) : *block;
    char *staging = flint_malloc(STAGING_BYTES + VDMD_STEADY_MARGIN);
    bool done = read_rows(s, &stored, s->npy.is_fortran ? s->npy.rows : s->npy.columns, staging);
    flint_free(staging);
    return done && vdmd_steady_looks_untouched(s->data);
}

static void release(void *state)
{
    stream *s = state;
    vdmd_steady_free(s->data);
    flint_free(s);
}

vdmd_matrix *vdmd_npy_stream(const vdmd_npy *npy, vdmd_steady *data)
{
    stream *s = vdmd_allocate(1, sizeof *s);
    s->npy = *npy;
    s->data = data;
    vdmd_matrix *matrix = vdmd_matrix_from_source((vdmd_source){read_block, release, s}, npy->rows,
                                                  npy->columns, npy->is_complex);
    matrix->stored_type = vdmd_element_stored_type(npy->type);
    return matrix;
}
