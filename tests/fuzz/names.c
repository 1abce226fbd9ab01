/* The order of a series of files, whose names are the lines of the input. */
#include <string.h>

#include "fuzz/fuzz.h"
#include "io/snapshots/files.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    vdmd_context *ctx = vdmd_context_new();
    char *text = vdmd_span_copy((vdmd_span){(const char *)data, size}), *rest;
    vdmd_files files = {0};
    for (char *name = strtok_r(text, "\n", &rest); name; name = strtok_r(NULL, "\n", &rest))
        if (!strpbrk(name, "*?[")) /* a pattern would look at the disk */
            vdmd_files_add(&files, name, ctx);
    if (files.count > 1)
        vdmd_files_order(&files, ctx);
    vdmd_files_clear(&files);
    vdmd_free(text);
    vdmd_context_free(ctx);
    return 0;
}
