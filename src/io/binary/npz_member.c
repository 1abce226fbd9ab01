#include "core/limits.h"
#include "io/binary/npz.h"

/* The bytes are stored as they arrive, since a declared size may be false. */
vdmd_status vdmd_npz_unpack(vdmd_text *bytes, zip_t *archive, slong index, size_t most,
                            const vdmd_reading *reading)
{
    char chunk[1 << 14];
    zip_file_t *member = zip_fopen_index(archive, (zip_uint64_t)index, 0);
    zip_int64_t count = member ? 1 : -1;
    while (count > 0 && bytes->length < most) {
        count = zip_fread(member, chunk, sizeof chunk);
        vdmd_text_append_bytes(bytes, chunk, count > 0 ? (size_t)count : 0);
    }
    if (count < 0)
        vdmd_set_error(reading->ctx, "%s: cannot unpack: %s", reading->name,
                       member ? zip_file_strerror(member) : zip_strerror(archive));
    if (member)
        zip_fclose(member);
    return count < 0 ? VDMD_INVALID : VDMD_OK;
}

vdmd_status vdmd_npz_inspect(vdmd_npy *npy, zip_t *archive, slong index,
                             const vdmd_reading *reading)
{
    zip_stat_t entry;
    *npy = (vdmd_npy){0};
    if (zip_stat_index(archive, (zip_uint64_t)index, 0, &entry) != 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the zip archive is damaged: %s",
                         reading->name, zip_strerror(archive));
    vdmd_text start = {0};
    vdmd_status status =
        vdmd_npz_unpack(&start, archive, index, VDMD_NPY_MOST_HEADER_BYTES, reading);
    if (status == VDMD_OK)
        status =
            vdmd_npy_parse_header(npy, (vdmd_span){start.data, start.length},
                                  (slong)FLINT_MIN(entry.size, (zip_uint64_t)WORD_MAX), reading);
    vdmd_text_clear(&start);
    return status;
}

vdmd_status vdmd_npz_fetch(vdmd_npy *npy, vdmd_text *bytes, zip_t *archive, slong index,
                           const vdmd_reading *reading)
{
    vdmd_status status = vdmd_npz_inspect(npy, archive, index, reading);
    if (status == VDMD_OK)
        status =
            vdmd_check_shape(npy->rows, npy->columns,
                             vdmd_npy_fits_doubles(npy) ? VDMD_MOST_DOUBLES : VDMD_MOST_ENTRIES,
                             reading->name, reading->ctx);
    if (status == VDMD_OK) /* the bytes, and at least a double for each entry */
        status = vdmd_check_memory((double)(npy->rows * npy->columns * (npy->entry_bytes + 8)),
                                   reading->name, reading->ctx);
    if (status != VDMD_OK)
        return status;
    /* Past the end of the array, where libzip compares the checksum. */
    slong most = 2L * VDMD_NPY_MOST_HEADER_BYTES +
                 FLINT_MAX(npy->entry_bytes, 16) * npy->rows * npy->columns;
    status = vdmd_npz_unpack(bytes, archive, index, (size_t)most, reading);
    if (status != VDMD_OK)
        return status;
    return vdmd_npy_parse_header(npy, (vdmd_span){bytes->data, bytes->length}, (slong)bytes->length,
                                 reading);
}
