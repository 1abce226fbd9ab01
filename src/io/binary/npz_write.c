/* A .npz as numpy.savez writes it, without compression. The archive is made in memory, since libzip
 * would put a file of its own in the place of the stream's. */
#include <zip.h>

#include "io/writers.h"

enum { FIXED_TIME = 315662400 }; /* in 1980, so that equal results are equal files */

/* The header and the values are borrowed until the archive is closed. */
static bool add_member(zip_t *archive, const char *name, vdmd_text *header, const vdmd_rounded *a)
{
    vdmd_append_npy_header(header, a);
    zip_buffer_fragment_t pieces[] = {{(zip_uint8_t *)header->data, header->length},
                                      {(zip_uint8_t *)a->values, vdmd_rounded_bytes(a)}};
    zip_source_t *source = zip_source_buffer_fragment(archive, pieces, 2, 0);
    vdmd_text file_name = {0};
    vdmd_text_printf(&file_name, "%s.npy", name);
    zip_int64_t index = source ? zip_file_add(archive, file_name.data, source, 0) : -1;
    vdmd_text_clear(&file_name);
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_mtime(archive, (zip_uint64_t)index, FIXED_TIME, 0) == 0;
}

static bool pack(zip_source_t *memory, const vdmd_arrays *arrays)
{
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    if (!archive)
        return false;
    zip_source_keep(memory); /* past the archive, which has taken it over */
    vdmd_text *headers = vdmd_allocate(arrays->count, sizeof *headers);
    bool is_packed = true;
    for (slong k = 0; is_packed && k < arrays->count; k++)
        is_packed = add_member(archive, arrays->names[k], &headers[k], &arrays->rounded[k]);
    is_packed = is_packed && zip_close(archive) == 0;
    if (!is_packed)
        zip_discard(archive);
    for (slong k = 0; k < arrays->count; k++)
        vdmd_text_clear(&headers[k]);
    flint_free(headers);
    return is_packed;
}

static bool copy_out(FILE *stream, zip_source_t *memory)
{
    char chunk[1 << 16];
    if (zip_source_open(memory) != 0)
        return false;
    zip_int64_t count = 1;
    while (count > 0 && !ferror(stream)) {
        count = zip_source_read(memory, chunk, sizeof chunk);
        fwrite(chunk, 1, count > 0 ? (size_t)count : 0, stream);
    }
    zip_source_close(memory);
    return count == 0;
}

vdmd_status vdmd_write_npz(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)path;
    (void)ctx;
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    bool is_written = memory && pack(memory, content) && copy_out(stream, memory);
    zip_source_free(memory);
    return is_written ? VDMD_OK : VDMD_IO;
}
