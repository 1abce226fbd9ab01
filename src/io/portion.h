/* The part of a file that one member of a team needs. */
#ifndef VDMD_IO_PORTION_H
#define VDMD_IO_PORTION_H

#include "core/matrix.h"
#include "io/readers.h"

struct vdmd_portion {
    bool must_stream;      /* refuse a file that each member would have to read and hold whole */
    slong member, members; /* the states of vdmd_even_share; or, if there are 0 members, these: */
    slong first, count;
};

/* Among that many states. */
vdmd_share vdmd_share_of_portion(const vdmd_portion *portion, slong states);

/* The rectangle of the file's matrix that will be read, without memory. A reader may leave the rest
 * undefined. */
vdmd_block vdmd_needed_block(slong rows, slong columns, const vdmd_reading *reading);

/* VDMD_UNSHARED if the file must be streamed, with the reason why it is not; else VDMD_OK. */
vdmd_status vdmd_allow_holding(const char *reason, const vdmd_reading *reading);

#endif
