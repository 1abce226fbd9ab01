/* Putting an exact matrix together from entries of others. */
#ifndef VDMD_IO_SNAPSHOTS_EXACT_H
#define VDMD_IO_SNAPSHOTS_EXACT_H

#include "core/matrix_decimals.h"

/* The zero matrix. Short decimals will take VDMD_DECIMAL_BYTES in it. */
vdmd_matrix *vdmd_exact_new(slong rows, slong columns);
/* From any exact matrix in memory. A NaN gives 0. */
void vdmd_exact_copy(vdmd_matrix *to, slong row, slong column, const vdmd_matrix *from,
                     slong from_row, slong from_column);
/* To be called once it is filled. */
void vdmd_exact_finish(vdmd_matrix *matrix);

#endif
