/* NumPy's .npy format. */
#ifndef VDMD_IO_BINARY_NPY_H
#define VDMD_IO_BINARY_NPY_H

#include "io/binary/element.h"
#include "io/readers.h"

#define VDMD_NPY_MAGIC "\x93NUMPY"
enum { VDMD_NPY_MOST_HEADER_BYTES = 1 << 16 };

typedef struct {
    vdmd_element type; /* of one component */
    char letter;       /* NumPy's for the type, even if it is not read; 0 if there is none */
    bool is_complex, is_fortran;
    slong sizes[VDMD_MOST_DIMENSIONS];
    int dimensions;
    slong rows, columns; /* once flattened */
    slong offset, entry_bytes;
} vdmd_npy;

/* From the start of the file, which is `size` bytes long in all. Checks that the data is there. */
vdmd_status vdmd_npy_parse_header(vdmd_npy *npy, vdmd_span start, slong size,
                                  const vdmd_reading *reading);

/* A matrix that reads the file whenever it is needed. Takes over the descriptor. */
vdmd_matrix *vdmd_npy_stream(const vdmd_npy *npy, int descriptor);

#endif
