/* One dataset of an HDF5 file. */
#ifndef VDMD_IO_BINARY_HDF_DATASET_H
#define VDMD_IO_BINARY_HDF_DATASET_H

#include "io/binary/hdf/array.h"

#ifdef HAVE_HDF5

#include <hdf5.h>

typedef struct {
    hid_t id, type;
    vdmd_array array;   /* but for its axis; it refers to this struct, and to the name */
    const char *unread; /* what it is, if it is no array that can be read; else NULL */
    vdmd_hidden hidden; /* by one that is not read */
    bool is_elsewhere;  /* its data lies in other files */
    int lacked_filter;  /* the number of one that HDF5 does not have built in; else 0 */
} vdmd_dataset;

/* False if the name leads to no dataset within this file. Close it in either case. */
bool vdmd_dataset_open(vdmd_dataset *dataset, hid_t file, const char *name);
void vdmd_dataset_close(const vdmd_dataset *dataset);

/* VDMD_INVALID if it needs a plugin. */
vdmd_status vdmd_dataset_check_filters(const vdmd_dataset *dataset, const vdmd_reading *reading);
/* Whether some of it has no storage, and so reads as the fill value. */
bool vdmd_dataset_has_holes(const vdmd_dataset *dataset);

#endif
#endif
