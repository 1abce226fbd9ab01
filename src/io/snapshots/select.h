/* Some rows of a matrix that has been read. */
#ifndef VDMD_IO_SNAPSHOTS_SELECT_H
#define VDMD_IO_SNAPSHOTS_SELECT_H

#include "core/matrix.h"

/* Takes over the matrix and the rising list of rows. Doubles stay where they are. */
vdmd_matrix *vdmd_select_rows(vdmd_matrix *whole, slong *rows, slong count);

/* Takes over a matrix of doubles, and gives one layer of these rows of it, marked as shared. */
vdmd_matrix *vdmd_select_share(vdmd_matrix *whole, vdmd_share share);

#endif
