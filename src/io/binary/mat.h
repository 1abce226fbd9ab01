/* What libmatio leaves unchecked, or to its caller. */
#ifndef VDMD_IO_BINARY_MAT_H
#define VDMD_IO_BINARY_MAT_H

#include "io/readers.h"

enum { VDMD_MAT_MOST_DEPTH = 32 }; /* of structs and cells in one another */

typedef struct {
    bool is_hdf5;
    slong variables;         /* 0 under HDF5, where they are not counted */
    bool has_damaged_member; /* of a struct or cell; the other variables can still be read */
} vdmd_mat_outline;

/* VDMD_INVALID if the file is cut short. In version 5, each variable must also match its checksum
 * if it is compressed, and its shape if it is dense. */
vdmd_status vdmd_mat_outline_of(vdmd_mat_outline *outline, const char *path,
                                const vdmd_reading *reading);

struct matvar_t;

/* Once flattened. False unless it is a numeric array. */
bool vdmd_mat_shape_of(slong *rows, slong *columns, const struct matvar_t *variable,
                       const vdmd_reading *reading);

/* Lists the variable under that name, or what it holds. `place` is 1 for 64-bit integers. */
void vdmd_mat_list(vdmd_variables *list, struct matvar_t *variable, const char *name,
                   const vdmd_reading *reading);

/* What a path such as "runs(2).c{1,3}" leads to, if it starts with the variable's name; or NULL. */
struct matvar_t *vdmd_mat_follow(struct matvar_t *variable, const char *path);

#endif
