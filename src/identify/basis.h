/* The orthonormal basis U of a truncated DMD of real data, and the reduced matrix U* A U. */
#ifndef VDMD_IDENTIFY_BASIS_H
#define VDMD_IDENTIFY_BASIS_H

#include "certified/map.h"

/* Part of an attempt, after a successful update of the map. U comes both as a public matrix and in
 * the form that the map's factors have. Its columns are singular vectors, unless `allows_ties` and
 * this precision does not tell the singular values apart. */
vdmd_status vdmd_find_basis(vdmd_matrix **basis, vdmd_image *u, const vdmd_map *map,
                            bool allows_ties, vdmd_context *ctx);

vdmd_status vdmd_reduced_matrix(acb_mat_t reduced, const vdmd_image *u, const vdmd_map *map,
                                vdmd_context *ctx);

#endif
