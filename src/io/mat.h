/* What libmatio leaves unchecked. */
#ifndef VDMD_IO_MAT_H
#define VDMD_IO_MAT_H

#include "io/readers.h"

/* VDMD_INVALID unless each variable of a version 5 file is whole and, if compressed, matches its
 * checksum. Other versions pass. */
vdmd_status vdmd_mat_check_framing(const char *path, const vdmd_reading *reading);

#endif
