/* The loop over gzip's members. What it gives must be as long as it was measured to be. */
#include <stdlib.h>

#include "fuzz/fuzz.h"
#include "io/binary/gzip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    vdmd_span packed = {(const char *)data, size};
    if (!vdmd_is_gzip(packed))
        return 0;
    vdmd_reading reading = {.name = "fuzz", .ctx = vdmd_context_new()};
    vdmd_text bytes = {0};
    vdmd_status status = vdmd_gunzip(&bytes, packed, &reading);
    if (status == VDMD_OK ? bytes.length + 1 != bytes.capacity : !*vdmd_context_error(reading.ctx))
        abort();
    vdmd_text_clear(&bytes);
    vdmd_context_free(reading.ctx);
    return 0;
}
