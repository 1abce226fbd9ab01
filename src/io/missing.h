/* Missing values while a file is read. A binary reader just delivers NaN. A reader of rationals has
 * no such number: it stores 0, and reports the place here. */
#ifndef VDMD_IO_MISSING_H
#define VDMD_IO_MISSING_H

#include <pthread.h>

#include "io/readers.h"

struct vdmd_holes {
    pthread_mutex_t lock;
    struct vdmd_hole {
        slong row, column, length; /* neighbours in a row share one */
    } * at;
    slong count;
};

void vdmd_holes_init(vdmd_holes *holes);
void vdmd_holes_clear(vdmd_holes *holes);

/* Renumbers the holes for a matrix of these columns of the present one, which has `width`. */
void vdmd_holes_keep_columns(vdmd_holes *holes, const slong *columns, slong count, slong width);

/* Whether a cell is empty, NaN, NA, null or the like. An infinity or an overflow is not missing. */
bool vdmd_is_missing_text(vdmd_span cell);

/* True if missing values are allowed; the reader then leaves 0 in that entry and goes on. The place
 * is one in the matrix that the reader returns, so it follows the option COLUMNS only if the reader
 * applies that itself. Safe on any thread. */
bool vdmd_take_missing(const vdmd_reading *reading, slong row, slong column);

/* For a missing value that is not allowed: adds the way out to the context's error, unless the
 * caller has set DROP_MISSING to 0. */
void vdmd_advise_on_missing(const vdmd_reading *reading);

#endif
