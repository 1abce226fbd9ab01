/* Whether a vector lies in the span of the snapshots. */
#ifndef VDMD_EXACT_SPAN_H
#define VDMD_EXACT_SPAN_H

#include "model/model.h"

/* The exact answer to whether the column x0 lies in span X. Data stored as doubles is never held
 * as a whole. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_model_spans(bool *in_span, const vdmd_model *model, const vdmd_qmat x0,
                             vdmd_context *ctx);

#endif
