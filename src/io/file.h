/* From an open file to a matrix. Neither closes the descriptor. */
#ifndef VDMD_IO_FILE_H
#define VDMD_IO_FILE_H

#include "io/readers.h"

/* In place, if the format allows it and `path` is not "-". */
vdmd_status vdmd_read_open_file(vdmd_matrix **matrix, int descriptor, const char *path,
                                vdmd_reading *reading);
/* From its first byte to its last, as a pipe allows too. */
vdmd_status vdmd_read_content(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading);

#endif
