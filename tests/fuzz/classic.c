/* The header of NetCDF 3, which is checked before libnetcdf sees it. */
#include <stdlib.h>

#include "fuzz/fuzz.h"
#include "io/binary/hdf/classic.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!vdmd_is_classic_netcdf((vdmd_span){(const char *)data, size}))
        return 0;
    FILE *stream = tmpfile();
    if (!stream || fwrite(data, 1, size, stream) != size || fflush(stream) != 0)
        abort();
    vdmd_container file = {.descriptor = fileno(stream), .opened.st_size = (off_t)size};
    vdmd_reading reading = {.name = "header", .ctx = vdmd_context_new()};
    vdmd_classic_layout layout;
    if (vdmd_classic_layout_of(&layout, &file, &reading) == VDMD_OK)
        for (slong k = 0; k < layout.count; k++)
            if (layout.places[k].offset <= 0 || layout.places[k].stride <= 0)
                abort();
    vdmd_free(layout.places);
    vdmd_context_free(reading.ctx);
    fclose(stream);
    return 0;
}
