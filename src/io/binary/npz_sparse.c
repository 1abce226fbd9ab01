/* The members that scipy.sparse.save_npz writes: format, shape, data and the indices. */
#include "io/binary/npz.h"
#include "io/binary/sparse.h"

typedef struct {
    const char *name, *first, *second;
    vdmd_sparse_layout layout;
    int data_dimensions;
} sparse_format;

static const sparse_format formats[] = {{"csr", "indptr.npy", "indices.npy", VDMD_CSR, 1},
                                        {"csc", "indptr.npy", "indices.npy", VDMD_CSC, 1},
                                        {"bsr", "indptr.npy", "indices.npy", VDMD_BSR, 3},
                                        {"coo", "row.npy", "col.npy", VDMD_COO, 1},
                                        {"dia", "offsets.npy", NULL, VDMD_DIA, 2}};

static bool has_member(zip_t *archive, const char *name)
{
    return zip_name_locate(archive, name, 0) >= 0;
}

/* Three letters end the member, after the header's line: as bytes, or padded to UTF-32. */
static bool ends_with_name(vdmd_span member, const char *name)
{
    const char expected[] = {'\n', name[0], name[1], name[2]};
    size_t left = sizeof expected;
    for (size_t k = member.length; k > 0 && left > 0; k--) {
        if (member.start[k - 1] == '\0')
            continue;
        if (member.start[k - 1] != expected[left - 1])
            return false;
        left--;
    }
    return left == 0;
}

static const sparse_format *format_of(zip_t *archive, const vdmd_reading *reading)
{
    slong index = zip_name_locate(archive, "format.npy", 0);
    const sparse_format *found = NULL;
    vdmd_text bytes = {0};
    if (index >= 0 &&
        vdmd_npz_unpack(&bytes, archive, index, VDMD_NPY_MOST_HEADER_BYTES, reading) == VDMD_OK)
        for (size_t k = 0; k < sizeof formats / sizeof *formats; k++)
            if (ends_with_name((vdmd_span){bytes.data, bytes.length}, formats[k].name))
                found = &formats[k];
    vdmd_text_clear(&bytes);
    return found;
}

bool vdmd_npz_is_sparse(zip_t *archive, const vdmd_reading *reading)
{
    return has_member(archive, "shape.npy") && has_member(archive, "data.npy") &&
           format_of(archive, reading);
}

static vdmd_status damaged(const char *member, const char *fault, const vdmd_reading *reading)
{
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the sparse matrix is damaged: %s %s",
                     reading->name, member, fault);
}

static vdmd_status fetch(vdmd_npy *npy, vdmd_text *bytes, zip_t *archive, const char *member,
                         int dimensions, const vdmd_reading *reading)
{
    slong index = zip_name_locate(archive, member, 0);
    if (index < 0)
        return damaged(member, "is missing", reading);
    vdmd_status status = vdmd_npz_fetch(npy, bytes, archive, index, reading);
    if (status == VDMD_OK && npy->dimensions != dimensions)
        return damaged(member, "has the wrong number of dimensions", reading);
    return status;
}

/* Doubles hold every index that is within the limits, and any other stays out of them. */
static vdmd_status read_integers(vdmd_integers *list, zip_t *archive, const char *member,
                                 const vdmd_reading *reading)
{
    const double huge = 0x1p60;
    vdmd_npy npy;
    vdmd_text bytes = {0};
    vdmd_status status = fetch(&npy, &bytes, archive, member, 1, reading);
    if (status == VDMD_OK && npy.type.kind == 'f')
        status = damaged(member, "holds no integers", reading);
    list->count = status == VDMD_OK ? npy.rows : 0;
    list->at = vdmd_allocate(list->count, sizeof *list->at);
    for (slong k = 0; k < list->count; k++) {
        double value;
        vdmd_elements_to_doubles(&value, 1, bytes.data + npy.offset + k * npy.entry_bytes, 0, 1,
                                 npy.type);
        list->at[k] = (slong)FLINT_MAX(-huge, FLINT_MIN(value, huge));
    }
    vdmd_text_clear(&bytes);
    return status;
}

static vdmd_status read_shape(vdmd_sparse *sparse, zip_t *archive, const vdmd_reading *reading)
{
    vdmd_integers shape;
    vdmd_status status = read_integers(&shape, archive, "shape.npy", reading);
    if (status == VDMD_OK && shape.count != 2)
        status = vdmd_fail(reading->ctx, VDMD_INVALID,
                           "%s: only a sparse array of two dimensions is read; reshape it",
                           reading->name);
    if (status == VDMD_OK) {
        sparse->rows = shape.at[0];
        sparse->columns = shape.at[1];
    }
    vdmd_free(shape.at);
    return status;
}

/* The values have no places of their own, so the options and the mask do not apply to them. */
static vdmd_status read_data(vdmd_sparse *sparse, zip_t *archive, const sparse_format *format,
                             const vdmd_reading *reading)
{
    vdmd_npy npy;
    vdmd_text bytes = {0};
    vdmd_reading plain = {.name = reading->name, .ctx = reading->ctx};
    vdmd_status status = fetch(&npy, &bytes, archive, "data.npy", format->data_dimensions, &plain);
    if (status == VDMD_OK && format->layout == VDMD_BSR) {
        sparse->block_rows = npy.sizes[1];
        sparse->block_columns = npy.sizes[2];
        npy.rows = npy.sizes[0];
        if (__builtin_mul_overflow(npy.sizes[1], npy.sizes[2], &npy.columns) || npy.columns == 0)
            status = damaged("data.npy", "has blocks of no possible size", reading);
    }
    if (status == VDMD_OK)
        status = vdmd_npy_convert(&sparse->data, &npy, bytes.data + npy.offset, &plain);
    vdmd_text_clear(&bytes);
    return status;
}

vdmd_status vdmd_npz_read_sparse(vdmd_matrix **matrix, zip_t *archive, const vdmd_reading *reading)
{
    const sparse_format *format = format_of(archive, reading);
    vdmd_sparse sparse = {.layout = format->layout, .block_rows = 1, .block_columns = 1};
    vdmd_status status = read_shape(&sparse, archive, reading);
    if (status == VDMD_OK)
        status = read_integers(&sparse.first, archive, format->first, reading);
    if (status == VDMD_OK && format->second)
        status = read_integers(&sparse.second, archive, format->second, reading);
    if (status == VDMD_OK)
        status = read_data(&sparse, archive, format, reading);
    if (status == VDMD_OK)
        status = vdmd_sparse_expand(matrix, &sparse, reading);
    vdmd_free(sparse.first.at);
    vdmd_free(sparse.second.at);
    vdmd_matrix_free(sparse.data);
    return status;
}
