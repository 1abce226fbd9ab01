/* NumPy's .npy format. */
#ifndef VDMD_IO_BINARY_NPY_H
#define VDMD_IO_BINARY_NPY_H

#include "io/binary/element.h"
#include "io/binary/steady.h"
#include "io/readers.h"

#define VDMD_NPY_MAGIC "\x93NUMPY"
enum { VDMD_NPY_MOST_HEADER_BYTES = 1 << 16 };

typedef struct vdmd_npy {
    vdmd_element type; /* of one component; a long double is a float of 12 or 16 bytes */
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

/* Sets the type and the size of an entry from a code such as "<f8". False if that is not read. */
bool vdmd_npy_parse_type(vdmd_npy *npy, vdmd_span code);

void vdmd_npy_note_flattening(const vdmd_npy *npy, const vdmd_reading *reading);

/* Whether doubles hold every value of its type. */
bool vdmd_npy_fits_doubles(const vdmd_npy *npy);

/* Where entry k of the flattened, row-major matrix lies in the file. */
slong vdmd_npy_stored_index(const vdmd_npy *npy, slong k);

/* From the bytes after the header. The second is for long doubles, which become rationals. */
vdmd_status vdmd_npy_convert(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                             const vdmd_reading *reading);
vdmd_status vdmd_npy_read_long_doubles(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                                       const vdmd_reading *reading);

/* For an entry of a rational matrix: VDMD_INVALID, unless it is NaN and that is allowed. */
vdmd_status vdmd_npy_put_not_finite(bool is_nan, slong row, slong column,
                                    const vdmd_reading *reading);

/* A matrix that reads the entries whenever they are needed, and takes `data` over. */
bool vdmd_npy_can_stream(const vdmd_npy *npy);
vdmd_matrix *vdmd_npy_stream(const vdmd_npy *npy, vdmd_steady *data);

#endif
