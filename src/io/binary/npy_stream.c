/* A .npy file as a source of blocks. It is read and not mapped, so that memory stays flat and a
 * file that shrinks is an error rather than a signal. */
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/binary/npy.h"

enum { STAGING_BYTES = 1 << 18 }; /* stays in the second-level cache */

typedef struct {
    vdmd_npy npy;
    int descriptor;
    struct stat opened;
} stream;

static bool read_fully(char *to, slong count, slong offset, int descriptor)
{
    while (count > 0) {
        ssize_t got = pread(descriptor, to, (size_t)count, offset);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        got = got < 0 ? 0 : got;
        to += got;
        count -= got;
        offset += got;
    }
    return true;
}

/* Each pass must see the same numbers, or a ball would enclose nothing in particular. */
static bool is_unchanged(const stream *s)
{
    struct stat now;
    return fstat(s->descriptor, &now) == 0 && now.st_size == s->opened.st_size &&
           now.st_mtim.tv_sec == s->opened.st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == s->opened.st_mtim.tv_nsec;
}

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
            if (!read_fully(staging, ((rows - 1) * length + count) * entry,
                            s->npy.offset + first * entry, s->descriptor))
                return false;
            for (slong k = 0; k < rows; k++)
                convert(block, (i + k) * block->row_stride + j * block->column_stride,
                        staging + k * length * entry, count, &s->npy);
        }
    return true;
}

static bool read_block(const void *state, const vdmd_block *block)
{
    const stream *s = state;
    vdmd_block stored = s->npy.is_fortran ? vdmd_block_transposed(block) : *block;
    char *staging = flint_malloc(STAGING_BYTES);
    bool done = read_rows(s, &stored, s->npy.is_fortran ? s->npy.rows : s->npy.columns, staging);
    flint_free(staging);
    return done && is_unchanged(s);
}

static void release(void *state)
{
    stream *s = state;
    close(s->descriptor);
    flint_free(s);
}

vdmd_matrix *vdmd_npy_stream(const vdmd_npy *npy, int descriptor)
{
    stream *s = vdmd_allocate(1, sizeof *s);
    s->npy = *npy;
    s->descriptor = descriptor;
    fstat(descriptor, &s->opened); /* if this fails, so does every read */
    return vdmd_matrix_from_source((vdmd_source){read_block, release, s}, npy->rows, npy->columns,
                                   npy->is_complex);
}
