/* A matrix stored as lines of entries, in memory or in a file. Once it is made, no library is
 * needed to read it, so any number of threads may. */
#ifndef VDMD_IO_BINARY_HDF_LINES_H
#define VDMD_IO_BINARY_HDF_LINES_H

#include "io/binary/hdf/coding.h"
#include "io/binary/steady.h"
#include "io/readers.h"

typedef struct {
    vdmd_coding coding;
    slong count, length;
    slong stride;     /* bytes from one line to the next */
    bool are_columns; /* of the matrix; else they are its rows */
    char *held;       /* from vdmd_allocate; or else: */
    vdmd_steady *file;
} vdmd_lines;

/* Takes over `held` or `file`. The matrix reads them whenever it is needed if each value is a
 * double, or under the option AS_DOUBLE. Else it holds the values as rationals. */
vdmd_status vdmd_matrix_of_lines(vdmd_matrix **matrix, const vdmd_lines *lines,
                                 const vdmd_reading *reading);

/* vdmd_needed_block, with a row for each line. */
vdmd_block vdmd_needed_lines(const vdmd_lines *lines, const vdmd_reading *reading);

#endif
