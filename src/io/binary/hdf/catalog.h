/* What an HDF5 file holds. It is used between vdmd_hdf5_begin_silence and its end. */
#ifndef VDMD_IO_BINARY_HDF_CATALOG_H
#define VDMD_IO_BINARY_HDF_CATALOG_H

#include "io/binary/hdf/dataset.h"

#ifdef HAVE_HDF5

typedef struct {
    hid_t file;
    vdmd_variables datasets; /* by their paths, without the first slash */
    bool is_netcdf;
    bool is_tree;    /* no link is soft, and no group has two names */
    bool is_damaged; /* in part */
    char *outside;   /* the path of something that leads to another file, or NULL */
} vdmd_catalog;

/* Close it even if this fails. */
vdmd_status vdmd_catalog_open(vdmd_catalog *catalog, const vdmd_container *file,
                              const vdmd_reading *reading);
void vdmd_catalog_close(vdmd_catalog *catalog);

/* For a file that goes to libnetcdf or libmatio, which would follow any link. */
vdmd_status vdmd_catalog_require_local(const vdmd_catalog *catalog, const vdmd_reading *reading);

#endif
#endif
