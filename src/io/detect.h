/* Telling the format from the content. */
#ifndef VDMD_IO_DETECT_H
#define VDMD_IO_DETECT_H

#include "io/readers.h"

/* Whether vdmd_read_any hands this decoded, terminated text to vdmd_read_table as it is. */
bool vdmd_is_plain_table(vdmd_span text, const vdmd_options *options);

#endif
