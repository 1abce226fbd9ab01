#include "io/binary/npy.h"
#include "io/writers.h"

enum { PREAMBLE_BYTES = 10, ALIGNMENT = 64 };

vdmd_status vdmd_write_npy(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)path;
    (void)ctx;
    const vdmd_rounded *a = content;
    vdmd_text header = {0};
    vdmd_text_printf(&header, "{'descr': '%c%s', 'fortran_order': True, 'shape': (%ld, %ld), }",
                     vdmd_host_is_little_endian() ? '<' : '>', a->is_complex ? "c16" : "f8",
                     a->rows, a->columns);
    while ((PREAMBLE_BYTES + header.length + 1) % ALIGNMENT != 0)
        vdmd_text_append(&header, " ");
    vdmd_text_append(&header, "\n");
    fprintf(stream, VDMD_NPY_MAGIC "%c%c%c%c%s", 1, 0, (int)header.length, 0, header.data);
    vdmd_text_clear(&header);
    fwrite(a->values, (a->is_complex ? 2 : 1) * sizeof(double), a->rows * a->columns, stream);
    return ferror(stream) ? VDMD_IO : VDMD_OK;
}
