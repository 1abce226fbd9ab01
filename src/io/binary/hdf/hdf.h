/* HDF5, NetCDF, and the large arrays of MAT files of version 7.3. */
#ifndef VDMD_IO_BINARY_HDF_HDF_H
#define VDMD_IO_BINARY_HDF_HDF_H

#include "io/readers.h"

/* Whether the first bytes are those of HDF5 or NetCDF. */
bool vdmd_looks_like_hdf(vdmd_span start);

/* Either format, from a regular file whose descriptor is left open, or from bytes. */
vdmd_status vdmd_read_hdf_file(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading);
vdmd_reader vdmd_read_hdf_bytes;

/* Streams the variable that is wanted, if it is a large dense array. Else VDMD_OK leaves *matrix
 * NULL, and the file may go to libmatio. */
vdmd_status vdmd_stream_mat_file(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading);

#endif
