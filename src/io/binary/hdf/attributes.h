/* What the attributes of a NetCDF variable say, by NetCDF's and the CF conventions. */
#ifndef VDMD_IO_BINARY_HDF_ATTRIBUTES_H
#define VDMD_IO_BINARY_HDF_ATTRIBUTES_H

#include "io/binary/hdf/array.h"

#ifdef HAVE_NETCDF

#include <netcdf.h>

typedef struct {
    int group, number; /* NC_GLOBAL stands for the group itself */
} vdmd_nc_variable;

/* False unless the type is one of numbers. */
bool vdmd_nc_element(vdmd_element *element, nc_type type);

/* For vdmd_free; empty if there is no such text. */
char *vdmd_nc_text(vdmd_nc_variable variable, const char *attribute);
bool vdmd_nc_text_is(vdmd_nc_variable variable, const char *attribute, const char *word);

/* Adds the packing and the missing values to the array's plain coding. */
vdmd_status vdmd_nc_find_coding(vdmd_array *array, vdmd_nc_variable variable,
                                const vdmd_reading *reading);

#endif
#endif
