/* From an array to a matrix that outlives the library's handles. */
#ifndef VDMD_IO_BINARY_HDF_TAKE_H
#define VDMD_IO_BINARY_HDF_TAKE_H

#include "io/binary/hdf/array.h"

/* A small array is held. A large one is streamed from its place, or else from a temporary copy. */
vdmd_status vdmd_take_array(vdmd_matrix **matrix, const vdmd_array *array,
                            const vdmd_container *file, const vdmd_reading *reading);

#endif
