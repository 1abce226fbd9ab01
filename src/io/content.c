/* The formats that are read from start to end. */
#include "io/file.h"
#include "io/input.h"

vdmd_status vdmd_read_content(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading)
{
    vdmd_text bytes = {0};
    vdmd_status status = vdmd_read_descriptor(&bytes, descriptor, reading->name, reading->ctx);
    if (status == VDMD_OK)
        status = vdmd_read_any(matrix, (vdmd_span){bytes.data, bytes.length}, reading);
    vdmd_text_clear(&bytes);
    return status;
}
