/* Copying an array into lines, so that each of its chunks is unpacked once.
 *
 * A block of rows may need a little of every chunk, as when each is one snapshot. No cache short of
 * the whole array would then keep them from being inflated again for each block of each pass. */
#ifndef VDMD_IO_BINARY_HDF_COPY_H
#define VDMD_IO_BINARY_HDF_COPY_H

#include "io/binary/hdf/array.h"

/* The array is read in boxes of whole chunks, and written with its dimensions in another order. */
typedef struct {
    bool axis_is_first; /* in the copy; else it is last */
    int order[VDMD_MOST_DIMENSIONS];
    slong box[VDMD_MOST_DIMENSIONS];
    slong run; /* the entries of a box that stay together */
    /* Unless the length of a line is 0, only this rectangle of the lines is copied. */
    slong line_length;
    vdmd_block needed;
} vdmd_copy_plan;

/* Boxes have at most that many bytes, or are one chunk. The array must not be empty. */
vdmd_copy_plan vdmd_plan_copy(const vdmd_array *array, slong box_bytes);

/* Into `memory`, or into the file if that is NULL. VDMD_INVALID if the array cannot be read, and
 * VDMD_IO with errno if the file cannot be written; neither sets a message. */
vdmd_status vdmd_copy_array(char *memory, int descriptor, const vdmd_array *array,
                            const vdmd_copy_plan *plan);

#endif
