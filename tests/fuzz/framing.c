/* The part of reading a MAT file that is ours and not libmatio's. */
#include <stdlib.h>
#include <unistd.h>

#include "fuzz/fuzz.h"
#include "io/binary/mat.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char path[] = "framing-XXXXXX";
    int descriptor = mkstemp(path);
    if (descriptor < 0 || write(descriptor, data, size) != (ssize_t)size)
        abort();
    close(descriptor);
    vdmd_reading reading = {.name = path, .ctx = vdmd_context_new()};
    if (vdmd_looks_like_mat((vdmd_span){(const char *)data, size}))
        vdmd_mat_outline_of(&(vdmd_mat_outline){0}, path, &reading);
    vdmd_context_free(reading.ctx);
    unlink(path);
    return 0;
}
