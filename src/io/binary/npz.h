/* The members of an open .npz archive. */
#ifndef VDMD_IO_BINARY_NPZ_H
#define VDMD_IO_BINARY_NPZ_H

#include <zip.h>

#include "io/binary/npy.h"

/* Appends until there are `most` bytes. Only at the member's end is its checksum compared. */
vdmd_status vdmd_npz_unpack(vdmd_text *bytes, zip_t *archive, slong index, size_t most,
                            const vdmd_reading *reading);
/* Its header alone. */
vdmd_status vdmd_npz_inspect(vdmd_npy *npy, zip_t *archive, slong index,
                             const vdmd_reading *reading);
/* Its header, and all its bytes if the array is within the limits. */
vdmd_status vdmd_npz_fetch(vdmd_npy *npy, vdmd_text *bytes, zip_t *archive, slong index,
                           const vdmd_reading *reading);

/* An archive from scipy.sparse.save_npz. Repeated entries add up, exactly. */
bool vdmd_npz_is_sparse(zip_t *archive, const vdmd_reading *reading);
vdmd_status vdmd_npz_read_sparse(vdmd_matrix **matrix, zip_t *archive, const vdmd_reading *reading);

#endif
