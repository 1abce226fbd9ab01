/* gzip, around a file of any format. */
#ifndef VDMD_IO_BINARY_GZIP_H
#define VDMD_IO_BINARY_GZIP_H

#include "io/readers.h"

bool vdmd_is_gzip(vdmd_span content);

/* All the members, joined, into an empty text. VDMD_INVALID if one is cut short or damaged;
 * VDMD_LIMIT, before any memory is taken, if they hold too much. */
vdmd_status vdmd_gunzip(vdmd_text *bytes, vdmd_span packed, const vdmd_reading *reading);

#endif
