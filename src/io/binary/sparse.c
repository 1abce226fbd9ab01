#include "io/binary/sparse.h"

#include <math.h>

#include "core/limits.h"
#include "io/binary/npy.h"

/* The stored values on their way into doubles or, if `values` is NULL, into rationals. */
typedef struct {
    const vdmd_sparse *sparse;
    double *values;
    bool has_repeat; /* a sum of doubles would be rounded */
    vdmd_filler filler;
    vdmd_status status;
} expansion;

static void put_doubles(expansion *e, slong i, slong j, const double *parts)
{
    slong width = e->sparse->data->is_complex ? 2 : 1;
    double *to = e->values + (i * e->sparse->columns + j) * width;
    for (slong part = 0; part < width; part++) {
        e->has_repeat = e->has_repeat || to[part] != 0;
        to[part] = parts[part];
    }
}

static void add_rationals(expansion *e, slong i, slong j, slong data_row, slong data_column)
{
    fmpq *sums[] = {e->filler.re, e->filler.im};
    fmpq_t term;
    fmpq_init(term);
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
        vdmd_entry_fmpq(sums[part], e->filler.matrix, i, j, part);
        vdmd_entry_fmpq(term, e->sparse->data, data_row, data_column, part);
        fmpq_add(sums[part], sums[part], term);
    }
    vdmd_matrix_set_entry(e->filler.matrix, i, j, e->filler.re, e->filler.im);
    fmpq_clear(term);
}

/* Adds stored value k to entry (i, j). False if either does not exist, or on a failure. */
static bool put(expansion *e, slong i, slong j, slong k)
{
    const vdmd_matrix *data = e->sparse->data;
    if (i < 0 || i >= e->sparse->rows || j < 0 || j >= e->sparse->columns ||
        k >= data->rows * data->columns)
        return false;
    double parts[2] = {0, 0};
    vdmd_block entry = {k / data->columns, k % data->columns, 1, 1, parts, parts + 1, 1, 1};
    if (data->storage == VDMD_STORED_BINARY)
        vdmd_matrix_read(data, &entry);
    if (e->values)
        put_doubles(e, i, j, parts);
    else if (isfinite(parts[0]) && isfinite(parts[1]))
        add_rationals(e, i, j, entry.row, entry.column);
    else
        e->status =
            vdmd_npy_put_not_finite(!isinf(parts[0]) && !isinf(parts[1]), i, j, e->filler.reading);
    return e->status == VDMD_OK;
}

static bool put_block(expansion *e, slong row, slong column, slong k)
{
    const vdmd_sparse *s = e->sparse;
    slong size = s->block_rows * s->block_columns;
    bool fits = row >= 0 && row < s->rows && column >= 0 && column < s->columns;
    for (slong n = 0; fits && n < size; n++)
        fits = put(e, row * s->block_rows + n / s->block_columns,
                   column * s->block_columns + n % s->block_columns, k * size + n);
    return fits;
}

/* Line n, of rows or columns or blocks, owns the indices from indptr[n] up to indptr[n + 1]. */
static bool walk_lines(expansion *e, bool are_columns)
{
    const vdmd_sparse *s = e->sparse;
    const slong *starts = s->first.at, *indices = s->second.at;
    slong lines = are_columns ? s->columns : s->rows / s->block_rows;
    bool fits = s->first.count == lines + 1 && starts[0] == 0 && s->second.count == s->data->rows &&
                s->rows % s->block_rows == 0;
    for (slong n = 0; fits && n < lines; n++) {
        fits = starts[n] <= starts[n + 1] && starts[n + 1] <= s->second.count;
        for (slong k = starts[n]; fits && k < starts[n + 1]; k++)
            fits = are_columns ? put_block(e, indices[k], n, k) : put_block(e, n, indices[k], k);
    }
    return fits;
}

static bool walk_coordinates(expansion *e)
{
    const vdmd_sparse *s = e->sparse;
    bool fits = s->first.count == s->data->rows && s->second.count == s->data->rows;
    for (slong k = 0; fits && k < s->first.count; k++)
        fits = put(e, s->first.at[k], s->second.at[k], k);
    return fits;
}

/* data[d, j] belongs in column j, on diagonal offsets[d]. What falls outside is padding. */
static bool walk_diagonals(expansion *e)
{
    const vdmd_sparse *s = e->sparse;
    bool fits = s->first.count == s->data->rows;
    for (slong d = 0; fits && d < s->first.count; d++) {
        slong offset = s->first.at[d], length = s->data->columns;
        for (slong j = 0; fits && j < FLINT_MIN(length, s->columns); j++)
            if (offset <= j && offset > j - s->rows)
                fits = put(e, j - offset, j, d * length + j);
    }
    return fits;
}

static bool walk(expansion *e)
{
    switch (e->sparse->layout) {
    case VDMD_CSR:
    case VDMD_BSR:
        return walk_lines(e, false);
    case VDMD_CSC:
        return walk_lines(e, true);
    case VDMD_COO:
        return walk_coordinates(e);
    case VDMD_DIA:
        return walk_diagonals(e);
    }
    return false;
}

static vdmd_status expand(expansion *e, const vdmd_reading *reading)
{
    if (walk(e) || e->status != VDMD_OK)
        return e->status;
    return vdmd_fail(reading->ctx, VDMD_INVALID,
                     "%s: the sparse matrix is damaged: its indices do not fit its values, or its "
                     "shape of %ld x %ld",
                     reading->name, e->sparse->rows, e->sparse->columns);
}

/* Leaves *matrix NULL if an entry is repeated. */
static vdmd_status expand_to_doubles(vdmd_matrix **matrix, const vdmd_sparse *s,
                                     const vdmd_reading *reading)
{
    bool is_complex = s->data->is_complex;
    size_t entry_bytes = (is_complex ? 2 : 1) * sizeof(double);
    vdmd_status status =
        vdmd_check_shape(s->rows, s->columns, VDMD_MOST_DOUBLES, reading->name, reading->ctx);
    if (status == VDMD_OK)
        status = vdmd_check_memory((double)(s->rows * s->columns) * (double)entry_bytes,
                                   reading->name, reading->ctx);
    if (status != VDMD_OK)
        return status;
    expansion e = {.sparse = s};
    e.values = vdmd_allocate(s->rows * s->columns, entry_bytes);
    status = expand(&e, reading);
    if (e.has_repeat)
        vdmd_free(e.values);
    else
        *matrix = vdmd_matrix_adopt_doubles(e.values, s->rows, s->columns,
                                            is_complex ? VDMD_COMPLEX : VDMD_ROW_MAJOR);
    return status;
}

static vdmd_status expand_to_rationals(vdmd_matrix **matrix, const vdmd_sparse *s,
                                       const vdmd_reading *reading)
{
    expansion e = {.sparse = s};
    vdmd_status status = vdmd_filler_start(&e.filler, s->rows, s->columns, reading);
    if (status == VDMD_OK)
        status = expand(&e, reading);
    *matrix = vdmd_filler_finish(&e.filler);
    return status;
}

vdmd_status vdmd_sparse_expand(vdmd_matrix **matrix, const vdmd_sparse *sparse,
                               const vdmd_reading *reading)
{
    vdmd_status status = VDMD_OK;
    *matrix = NULL;
    if (sparse->data->storage == VDMD_STORED_BINARY)
        status = expand_to_doubles(matrix, sparse, reading);
    if (status == VDMD_OK && !*matrix)
        status = expand_to_rationals(matrix, sparse, reading);
    if (status == VDMD_OK)
        (*matrix)->stored_type = sparse->data->stored_type;
    return status;
}
