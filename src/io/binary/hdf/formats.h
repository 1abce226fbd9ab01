/* The readers behind hdf.h. They run between vdmd_hdf5_begin_silence and its end. */
#ifndef VDMD_IO_BINARY_HDF_FORMATS_H
#define VDMD_IO_BINARY_HDF_FORMATS_H

#include "io/binary/hdf/catalog.h"

/* For a format whose library was not there when veridmd was built. */
#define vdmd_lacks_library(name, library, package, ctx)                                            \
    vdmd_fail(ctx, VDMD_INVALID,                                                                   \
              "%s: this veridmd was built without " library "; install it (Debian "                \
              "package: " package ") and build again",                                             \
              name)

#ifdef HAVE_HDF5
vdmd_status vdmd_read_dataset(vdmd_matrix **matrix, const vdmd_catalog *catalog,
                              const vdmd_container *file, vdmd_reading *reading);
vdmd_status vdmd_stream_matlab(vdmd_matrix **matrix, const vdmd_catalog *catalog,
                               const vdmd_container *file, vdmd_reading *reading);
#endif

/* Sets the place of a variable, which libnetcdf does not tell, or refuses it. `number` counts the
 * variables of its group. */
typedef vdmd_status vdmd_locator(vdmd_array *array, int number, const void *state,
                                 const vdmd_reading *reading);
vdmd_status vdmd_read_netcdf(vdmd_matrix **matrix, const vdmd_container *file, vdmd_locator locate,
                             const void *state, vdmd_reading *reading);

#endif
