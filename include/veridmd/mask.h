/* States that are left out because they have missing values. */
#ifndef VERIDMD_MASK_H
#define VERIDMD_MASK_H

#include <veridmd/options.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Which states vdmd_snapshots_load has left out. NULL is the mask that leaves out none. */
typedef struct vdmd_mask vdmd_mask;

VDMD_API void vdmd_mask_free(vdmd_mask *mask);
/* How many states are left out. */
VDMD_API long vdmd_mask_count(const vdmd_mask *mask);
/* `state` counts those of the files, from 0. */
VDMD_API bool vdmd_mask_leaves_out(const vdmd_mask *mask, long state);

/* Flags that say along which sides of a matrix the states run. */
enum {
    VDMD_STATE_ROWS = 1,
    VDMD_STATE_COLUMNS = 2,
    VDMD_STATE_VECTOR = 4, /* a single row may stand for a column */
    VDMD_STATES_APART =
        8 /* with both: an operator that may not mix a state left out into one kept */
};

/* vdmd_matrix_load for what goes with masked snapshots, such as x0, B, T or modes. Each of `sides`
 * that has `delay` times all the states loses those left out, whose entries may be missing. A side
 * of another length stays. VDMD_INVALID for any other missing value. */
VDMD_API vdmd_status vdmd_matrix_load_masked(vdmd_matrix **matrix, const char *source,
                                             const vdmd_mask *mask, int sides, long delay,
                                             const vdmd_options *options, vdmd_context *ctx);

/* A result with the states that were left out back in place, as missing entries. It is for reading,
 * printing and saving, and borrows `result`, which must outlive it. VDMD_INVALID unless the length
 * of each of `sides` is a multiple of the number of states kept, as it is with any delay. */
VDMD_API vdmd_status vdmd_matrix_restore(vdmd_matrix **restored, const vdmd_matrix *result,
                                         const vdmd_mask *mask, int sides, vdmd_context *ctx);

/* Whether the entry belongs to a state that was left out. Such an entry is NaN as a double and in
 * files, and null in JSON. */
VDMD_API bool vdmd_entry_is_missing(const vdmd_matrix *matrix, long row, long column);

#ifdef __cplusplus
}
#endif

#endif
