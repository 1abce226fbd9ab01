/* Which dimension of a NetCDF variable is time, and which variables only describe others. */
#ifndef VDMD_IO_BINARY_HDF_AXES_H
#define VDMD_IO_BINARY_HDF_AXES_H

#include "io/binary/hdf/attributes.h"

#ifdef HAVE_NETCDF

/* The place of time among these dimensions of a group's variable, or -1 if none stands out. */
int vdmd_nc_find_time(int group, const int *dimensions, int count);

/* Whether it runs along the one dimension of its own name. */
bool vdmd_nc_is_coordinate(vdmd_nc_variable variable);

/* Calls `visit` for each variable that this one names as a coordinate, as bounds or as its grid. */
void vdmd_nc_visit_described(vdmd_nc_variable variable,
                             void (*visit)(vdmd_nc_variable named, void *state), void *state);

#endif
#endif
