/* Reading a .npy array into memory. */
#include "io/binary/npy.h"

#include <fcntl.h>
#include <unistd.h>

#include "core/limits.h"
#include "io/input.h"
#include "io/portion.h"

/* Larger files are streamed. Smaller ones are read once, which is quicker for a dozen passes. */
enum { MOST_BYTES_HELD = 16 << 20 };

bool vdmd_npy_fits_doubles(const vdmd_npy *npy)
{
    return npy->type.size <= (int)sizeof(double) && vdmd_element_fits_double(npy->type);
}

static vdmd_status read_long_integers(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                                      const vdmd_reading *reading)
{
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, npy->rows, npy->columns, reading);
    *matrix = vdmd_filler_finish(&filler);
    for (slong k = 0; status == VDMD_OK && k < npy->rows * npy->columns; k++)
        vdmd_element_to_fmpz(
            fmpq_mat_entry_num((*matrix)->rational[VDMD_RE], k / npy->columns, k % npy->columns),
            data + vdmd_npy_stored_index(npy, k) * npy->entry_bytes, npy->type);
    return status;
}

static vdmd_status read_doubles(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                                const vdmd_reading *reading)
{
    vdmd_status status =
        vdmd_check_shape(npy->rows, npy->columns, VDMD_MOST_DOUBLES, reading->name, reading->ctx);
    if (status != VDMD_OK)
        return status;
    slong count = npy->rows * npy->columns, width = npy->is_complex ? 2 : 1;
    double *values = vdmd_allocate(count * width, sizeof *values);
    bool needs_shuffle = npy->is_fortran && npy->dimensions > 2;
    for (slong k = 0; needs_shuffle && k < count; k++)
        vdmd_elements_to_doubles(values + k * width, 1,
                                 data + vdmd_npy_stored_index(npy, k) * npy->entry_bytes,
                                 npy->type.size, width, npy->type);
    if (!needs_shuffle)
        vdmd_elements_to_doubles(values, 1, data, npy->type.size, count * width, npy->type);
    int layout = (npy->is_fortran && !needs_shuffle ? VDMD_COLUMN_MAJOR : VDMD_ROW_MAJOR) |
                 (npy->is_complex ? VDMD_COMPLEX : 0);
    *matrix = vdmd_matrix_adopt_doubles(values, npy->rows, npy->columns, layout);
    (*matrix)->stored_type = vdmd_element_stored_type(npy->type);
    return VDMD_OK;
}

vdmd_status vdmd_npy_convert(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                             const vdmd_reading *reading)
{
    if (vdmd_npy_fits_doubles(npy))
        return read_doubles(matrix, npy, data, reading);
    if (npy->type.kind == 'f')
        return vdmd_npy_read_long_doubles(matrix, npy, data, reading);
    return read_long_integers(matrix, npy, data, reading);
}

bool vdmd_npy_can_stream(const vdmd_npy *npy)
{
    return vdmd_npy_fits_doubles(npy) && !(npy->is_fortran && npy->dimensions > 2);
}

void vdmd_npy_note_flattening(const vdmd_npy *npy, const vdmd_reading *reading)
{
    if (npy->dimensions > 2)
        vdmd_note(reading->ctx, "%s: flattened %d dimensions to %ld x %ld", reading->name,
                  npy->dimensions, npy->rows, npy->columns);
}

static void note_extras(const vdmd_npy *npy, slong size, const vdmd_reading *reading)
{
    slong spare = size - npy->offset - npy->rows * npy->columns * npy->entry_bytes;
    vdmd_npy_note_flattening(npy, reading);
    if (spare > 0)
        vdmd_note(reading->ctx, "%s: skipped %ld bytes after the array", reading->name, spare);
}

vdmd_status vdmd_read_npy(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    vdmd_npy npy;
    vdmd_status status = vdmd_npy_parse_header(&npy, content, (slong)content.length, reading);
    if (status != VDMD_OK)
        return status;
    note_extras(&npy, (slong)content.length, reading);
    return vdmd_npy_convert(matrix, &npy, content.start + npy.offset, reading);
}

vdmd_status vdmd_read_npy_file(vdmd_matrix **matrix, int descriptor, slong size,
                               vdmd_reading *reading)
{
    char start[VDMD_NPY_MOST_HEADER_BYTES];
    ssize_t count = pread(descriptor, start, sizeof start, 0);
    if (count < 0)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "read");
    vdmd_npy npy;
    vdmd_status status =
        vdmd_npy_parse_header(&npy, (vdmd_span){start, (size_t)count}, size, reading);
    if (status != VDMD_OK)
        return status;
    if (size > MOST_BYTES_HELD && vdmd_npy_can_stream(&npy)) {
        int own = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
        if (own < 0)
            return vdmd_fail_with_errno(reading->ctx, reading->name, "keep open");
        note_extras(&npy, size, reading);
        slong length = npy.rows * npy.columns * npy.entry_bytes;
        *matrix = vdmd_npy_stream(&npy, vdmd_steady_new(own, npy.offset, length));
        return VDMD_OK;
    }
    vdmd_text bytes = {0};
    if (size > MOST_BYTES_HELD)
        status = vdmd_allow_holding(
            vdmd_npy_fits_doubles(&npy)
                ? "it has over two dimensions in Fortran order (save it with two)"
                : "doubles do not hold its type (save it as float64)",
            reading);
    if (status == VDMD_OK)
        status = vdmd_read_descriptor(&bytes, descriptor, reading->name, reading->ctx);
    if (status == VDMD_OK)
        status = vdmd_read_npy(matrix, (vdmd_span){bytes.data, bytes.length}, reading);
    vdmd_text_clear(&bytes);
    return status;
}
