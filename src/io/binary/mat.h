/* What libmatio leaves unchecked. */
#ifndef VDMD_IO_BINARY_MAT_H
#define VDMD_IO_BINARY_MAT_H

#include "io/readers.h"

typedef struct {
    bool is_hdf5;
    slong variables; /* 0 under HDF5, where they are not counted */
} vdmd_mat_outline;

/* VDMD_INVALID if the file is cut short. In version 5, each variable must also match its checksum
 * if it is compressed, and its shape if it is dense. */
vdmd_status vdmd_mat_outline_of(vdmd_mat_outline *outline, const char *path,
                                const vdmd_reading *reading);

/* Lists a variable that is no numeric array. */
struct matvar_t;
void vdmd_mat_add_unread(vdmd_variables *list, struct matvar_t *variable);

#endif
