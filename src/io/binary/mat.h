/* What libmatio leaves unchecked. */
#ifndef VDMD_IO_BINARY_MAT_H
#define VDMD_IO_BINARY_MAT_H

#include "io/readers.h"

/* VDMD_INVALID unless each variable of a version 5 file is whole: it matches its checksum if it is
 * compressed, and its shape if it is dense. Other versions pass. */
vdmd_status vdmd_mat_check_framing(const char *path, const vdmd_reading *reading);

#endif
