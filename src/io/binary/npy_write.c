#include "io/binary/npy.h"
#include "io/writers.h"

enum { PREAMBLE_BYTES = 10, ALIGNMENT = 64 };

void vdmd_append_npy_header(vdmd_text *bytes, const vdmd_rounded *a)
{
    vdmd_text header = {0};
    vdmd_text_printf(&header, "{'descr': '%c%s', 'fortran_order': True, 'shape': (%ld, %ld), }",
                     vdmd_host_is_little_endian() ? '<' : '>', a->is_complex ? "c16" : "f8",
                     a->rows, a->columns);
    while ((PREAMBLE_BYTES + header.length + 1) % ALIGNMENT != 0)
        vdmd_text_append(&header, " ");
    vdmd_text_append(&header, "\n");
    const char version_and_length[] = {1, 0, (char)header.length, 0};
    vdmd_text_append(bytes, VDMD_NPY_MAGIC);
    vdmd_text_append_bytes(bytes, version_and_length, sizeof version_and_length);
    vdmd_text_append(bytes, header.data);
    vdmd_text_clear(&header);
}

vdmd_status vdmd_write_npy(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)path;
    (void)ctx;
    const vdmd_rounded *a = ((const vdmd_arrays *)content)->rounded;
    vdmd_text header = {0};
    vdmd_append_npy_header(&header, a);
    fwrite(header.data, 1, header.length, stream);
    vdmd_text_clear(&header);
    fwrite(a->values, 1, vdmd_rounded_bytes(a), stream);
    return ferror(stream) ? VDMD_IO : VDMD_OK;
}
