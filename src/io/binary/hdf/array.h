/* An array in a file that a library reads, on its way to a matrix. */
#ifndef VDMD_IO_BINARY_HDF_ARRAY_H
#define VDMD_IO_BINARY_HDF_ARRAY_H

#include <sys/stat.h>

#include "io/binary/hdf/coding.h"
#include "io/readers.h"

/* Larger arrays are streamed. */
enum { VDMD_MOST_ARRAY_BYTES_HELD = 16 << 20 };

/* The file, and how it looked before anything was read from it. */
typedef struct {
    int descriptor;
    struct stat opened;
    /* The descriptor's name, for the libraries. A user's name might mean a URL to libnetcdf, or
     * another file by the time that it is opened again. */
    char path[32];
} vdmd_container;

/* Where an array lies in one piece, but for gaps between the steps of its first dimension. */
typedef struct {
    slong offset, stride; /* bytes; the stride is 0 if there is no such place */
    bool is_swapped;
} vdmd_place;

/* The last index runs fastest. One dimension is an axis of the matrix, and the others are flattened
 * in order to make the other. */
typedef struct {
    const char *name;
    int dimensions; /* at least 1 */
    slong sizes[VDMD_MOST_DIMENSIONS];
    slong chunk[VDMD_MOST_DIMENSIONS]; /* the sizes of what is stored together; 0 without chunks */
    int axis;
    bool axis_is_rows;
    vdmd_coding coding;
    vdmd_place place;
    /* Reads a box, with its own last index running fastest. */
    bool (*read)(char *entries, const slong *start, const slong *sizes, const void *state);
    const void *state;
} vdmd_array;

/* Time is last, or first under the option ROWS, as in vdmd_flatten. */
void vdmd_array_orient(vdmd_array *array, const vdmd_reading *reading);
/* False if the number of bytes overflows. */
bool vdmd_array_shape(slong *rows, slong *columns, const vdmd_array *array);

#endif
