/* SciPy's layouts of a sparse matrix. */
#ifndef VDMD_IO_BINARY_SPARSE_H
#define VDMD_IO_BINARY_SPARSE_H

#include "io/readers.h"

typedef struct {
    slong *at, count;
} vdmd_integers;

typedef enum { VDMD_CSR, VDMD_CSC, VDMD_BSR, VDMD_COO, VDMD_DIA } vdmd_sparse_layout;

typedef struct {
    vdmd_sparse_layout layout;
    slong rows, columns;
    vdmd_integers first, second; /* indptr and indices; row and col; or offsets alone */
    vdmd_matrix *data;           /* in C order, with its first dimension as rows */
    slong block_rows, block_columns;
} vdmd_sparse;

/* VDMD_INVALID if an index is out of place; VDMD_LIMIT. */
vdmd_status vdmd_sparse_expand(vdmd_matrix **matrix, const vdmd_sparse *sparse,
                               const vdmd_reading *reading);

#endif
