/* Tables that are read abridged; see io/text/fast/gaps.h. */
#ifndef VDMD_IO_TEXT_FAST_LARGE_H
#define VDMD_IO_TEXT_FAST_LARGE_H

#include "io/readers.h"

/* Reads a regular file of `size` bytes as vdmd_read_any would, without holding them all. False if
 * it is no large table; nothing has then been read or noted. */
bool vdmd_read_large_file(vdmd_status *status, vdmd_matrix **matrix, int descriptor, slong size,
                          vdmd_reading *reading);

#endif
