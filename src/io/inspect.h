/* Looking over a matrix that has been read. */
#ifndef VDMD_IO_INSPECT_H
#define VDMD_IO_INSPECT_H

#include "io/load.h"

typedef void (*vdmd_missing_visitor)(void *state, slong row, slong column);

/* Visits each missing entry, in one pass. VDMD_INVALID for an infinity; VDMD_IO. */
vdmd_status vdmd_visit_missing(const vdmd_loaded *loaded, vdmd_missing_visitor visit, void *state,
                               vdmd_context *ctx);

/* VDMD_INVALID for an entry that is not finite, in doubles that are a share of a file's rows or
 * else those at `places`; VDMD_IO. */
vdmd_status vdmd_require_finite_rows(const vdmd_loaded *loaded, const slong *places,
                                     const vdmd_options *options, vdmd_context *ctx);

/* Whether vdmd_note_time_axis notes the first column (`down`), or the first row. */
bool vdmd_rises_evenly(const vdmd_matrix *matrix, bool down);

#endif
