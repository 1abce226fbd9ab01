/* The formats that are read from start to end. */
#include <unistd.h>

#include "io/file.h"
#include "io/input.h"
#include "io/text/fast/large.h"

vdmd_status vdmd_read_content(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading)
{
    vdmd_status status = VDMD_OK;
    if (lseek(descriptor, 0, SEEK_CUR) == 0 &&
        vdmd_read_large_file(&status, matrix, descriptor, vdmd_bytes_left(descriptor), reading)) {
        lseek(descriptor, 0, SEEK_END); /* standard input is used up */
        return status;
    }
    vdmd_text bytes = {0};
    status = vdmd_read_descriptor(&bytes, descriptor, reading->name, reading->ctx);
    if (status == VDMD_OK)
        status = vdmd_read_any(matrix, (vdmd_span){bytes.data, bytes.length}, reading);
    vdmd_text_clear(&bytes);
    return status;
}
