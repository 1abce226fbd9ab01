/* Where the variables of a NetCDF 3 file lie. libnetcdf does not tell, and it gives zeros for what
 * a truncated file lacks. */
#ifndef VDMD_IO_BINARY_HDF_CLASSIC_H
#define VDMD_IO_BINARY_HDF_CLASSIC_H

#include "io/binary/hdf/array.h"

/* Whether the first bytes are those of CDF-1, CDF-2 or CDF-5. */
bool vdmd_is_classic_netcdf(vdmd_span start);

typedef struct {
    vdmd_place *places; /* for vdmd_free, even after a failure */
    slong count;
} vdmd_classic_layout;

/* VDMD_INVALID unless the header is sound and all data is there. */
vdmd_status vdmd_classic_layout_of(vdmd_classic_layout *layout, const vdmd_container *file,
                                   const vdmd_reading *reading);

#endif
