/* Finding the states that have a missing value, and leaving them out. */
#ifndef VDMD_IO_SNAPSHOTS_MASK_H
#define VDMD_IO_SNAPSHOTS_MASK_H

#include "io/load.h"

/* {0} is the mask before any data is seen. */
struct vdmd_mask {
    slong states, count;
    bool *is_out;      /* may be NULL while the count is 0 */
    char *worst;       /* the first snapshot that lacks the most, for messages */
    slong most, least; /* values that one snapshot lacks; the second once a snapshot is seen */
    slong snapshots;
};

void vdmd_mask_clear(vdmd_mask *mask);

/* Adds the missing values of a matrix whose columns are snapshots, or that is itself one, row after
 * row. VDMD_INVALID for an infinity, for a snapshot that is wholly missing, and for another number
 * of states than before. Of a shared matrix, all members then have the whole mask. */
vdmd_status vdmd_mask_add_columns(vdmd_mask *mask, const vdmd_loaded *loaded, vdmd_context *ctx);
vdmd_status vdmd_mask_add_snapshot(vdmd_mask *mask, const vdmd_loaded *loaded, vdmd_context *ctx);

/* Notes how many states are left out. VDMD_INVALID if that is all of them. */
vdmd_status vdmd_mask_announce(const vdmd_mask *mask, vdmd_context *ctx);

/* Replaces a matrix, whose rows are the states once or several times over, by the rows that are
 * kept. Doubles are not copied, so a streamed file stays streamed. */
void vdmd_mask_apply(vdmd_matrix **matrix, const vdmd_mask *mask);

/* The states of the files among which a share of the kept ones lies. The spans of all members leave
 * no gap. */
vdmd_share vdmd_mask_span(const vdmd_mask *mask, const vdmd_share *kept);

/* The work of vdmd_matrix_load_masked on what has been read. */
vdmd_status vdmd_mask_cut_sides(vdmd_loaded *loaded, const vdmd_mask *mask, int sides, slong delay,
                                vdmd_context *ctx);

/* The three steps for a matrix on its own. */
vdmd_status vdmd_drop_own_missing(vdmd_loaded *loaded, vdmd_context *ctx);

#endif
