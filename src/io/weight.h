/* What the numbers of a table will take, known before any is built. 1e99999 is 7 bytes of text, but
 * 41 kB as a fraction, and slow to make. */
#ifndef VDMD_IO_WEIGHT_H
#define VDMD_IO_WEIGHT_H

#include "io/text/table.h"

/* VDMD_LIMIT if the powers of ten in the chosen columns alone cannot be held. */
vdmd_status vdmd_check_table_weight(const vdmd_table *t);

#endif
