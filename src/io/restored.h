/* A result with the states that were left out put back in, as rows or columns of missing entries.
 *
 * Writers ask vdmd_entry_is_missing. For such an entry vdmd_matrix_read and vdmd_entry_double give
 * NaN, in both components of a complex matrix. Its kind is exact, so that the matrix keeps its own,
 * and vdmd_entry_fmpq gives 0. */
#ifndef VDMD_IO_RESTORED_H
#define VDMD_IO_RESTORED_H

#include <veridmd/mask.h>

#include "core/matrix.h"

/* Entry (i, j) is entry (rows[i], columns[j]) of `kept`, and missing where either is -1. Each list
 * rises by 1 from 0, apart from those. Borrows the matrix, and takes over the lists. */
vdmd_matrix *vdmd_matrix_spread(const vdmd_matrix *kept, slong *rows, slong row_count,
                                slong *columns, slong column_count);

/* Makes such a matrix free the one that it borrows. */
void vdmd_spread_adopt(vdmd_matrix *matrix, vdmd_matrix *kept);

#endif
