#include "io/loan.h"

#include <string.h>

#include "io/binary/npy.h"
#include "io/snapshots/exact.h"

/* A copy of so little costs nothing, and lets the host use its array for something else. */
enum { MOST_BYTES_COPIED = 1 << 20 };

static void add_loan(const char *name, vdmd_loan loan, vdmd_context *ctx)
{
    loan.name = vdmd_string_copy(name);
    ctx->loans = vdmd_with_room(ctx->loans, ctx->loan_count, sizeof *ctx->loans);
    ctx->loans[ctx->loan_count++] = loan;
}

/* All but the rows and columns, which depend on the options of a reading. */
static vdmd_status describe(vdmd_npy *npy, const char *name, const char *type, const long *shape,
                            int dimensions, vdmd_context *ctx)
{
    if (!vdmd_npy_parse_type(npy, vdmd_span_of(type)))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: the type '%s' is not read; use floats, complex numbers or integers",
                         name, type);
    if (dimensions < 0 || dimensions > VDMD_MOST_DIMENSIONS)
        return vdmd_fail(ctx, VDMD_INVALID, "%s: %d dimensions, where 0 to %d are read", name,
                         dimensions, VDMD_MOST_DIMENSIONS);
    npy->dimensions = dimensions;
    for (int k = 0; k < dimensions; k++)
        npy->sizes[k] = shape[k];
    return VDMD_OK;
}

vdmd_status vdmd_lend_array(const char *name, const void *entries, const char *type,
                            const long *shape, int dimensions, int layout, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!name || !entries || !type || (!shape && dimensions > 0))
        return vdmd_missing("the name, the array, its type or its shape", ctx);
    if (layout != VDMD_ROW_MAJOR && layout != VDMD_COLUMN_MAJOR)
        return vdmd_fail(ctx, VDMD_INVALID, "%s: unknown layout flags %d", name, layout);
    vdmd_npy npy = {.is_fortran = layout == VDMD_COLUMN_MAJOR};
    vdmd_status status = describe(&npy, name, type, shape, dimensions, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_npy *form = vdmd_allocate(1, sizeof *form);
    *form = npy;
    add_loan(name, (vdmd_loan){.entries = entries, .form = form}, ctx);
    return VDMD_OK;
}

vdmd_status vdmd_lend_matrix(const char *name, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!name)
        return vdmd_missing("the name", ctx);
    vdmd_status status = vdmd_matrix_require_exact(matrix, name, ctx);
    if (status == VDMD_OK)
        add_loan(name, (vdmd_loan){.matrix = matrix}, ctx);
    return status;
}

const vdmd_loan *vdmd_find_loan(const char *name, const vdmd_context *ctx)
{
    for (slong k = ctx->loan_count - 1; k >= 0; k--)
        if (strcmp(ctx->loans[k].name, name) == 0)
            return &ctx->loans[k];
    return NULL;
}

static bool read_original(const void *original, const vdmd_block *block)
{
    return vdmd_matrix_read(original, block);
}

/* A reader's matrix may be turned and cut, so it is never the lent one itself. */
static vdmd_matrix *stand_in_for(const vdmd_matrix *original)
{
    if (original->storage == VDMD_STORED_BINARY)
        return vdmd_matrix_from_source((vdmd_source){read_original, NULL, (void *)original},
                                       original->rows, original->columns, original->is_complex);
    vdmd_matrix *copy = vdmd_exact_new(original->rows, original->columns);
    for (slong i = 0; i < copy->rows; i++)
        for (slong j = 0; j < copy->columns; j++)
            vdmd_exact_copy(copy, i, j, original, i, j);
    vdmd_exact_finish(copy);
    return copy;
}

static vdmd_status read_array(vdmd_matrix **matrix, vdmd_npy npy, const char *entries,
                              const vdmd_reading *reading)
{
    if (!vdmd_flatten(&npy.rows, &npy.columns, npy.sizes, npy.dimensions, reading))
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: no array has this shape", reading->name);
    vdmd_npy_note_flattening(&npy, reading);
    slong bytes = npy.rows * npy.columns * npy.entry_bytes;
    if (bytes <= MOST_BYTES_COPIED || !vdmd_npy_can_stream(&npy))
        return vdmd_npy_convert(matrix, &npy, entries, reading);
    *matrix = vdmd_npy_stream(&npy, vdmd_steady_in_memory(entries, bytes));
    return VDMD_OK;
}

vdmd_status vdmd_read_loan(vdmd_matrix **matrix, const vdmd_loan *loan, const vdmd_reading *reading)
{
    if (!loan->matrix)
        return read_array(matrix, *loan->form, loan->entries, reading);
    *matrix = stand_in_for(loan->matrix);
    (*matrix)->stored_type = loan->matrix->stored_type;
    return VDMD_OK;
}
