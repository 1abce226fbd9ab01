/* The DMD without truncation. */
#ifndef VDMD_DMD_UNTRUNCATED_H
#define VDMD_DMD_UNTRUNCATED_H

#include "dmd/result.h"

/* All wanted parts, each by the route that is quickest for it. */
vdmd_status vdmd_dmd_whole(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx);
/* The same if B is to be found. */
vdmd_status vdmd_dmd_with_inputs(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx);

/* The fit, and the wanted parts but singular values, by exact arithmetic alone. */
vdmd_status vdmd_dmd_add_exact_parts(vdmd_dmd *dmd, vdmd_factored *a, vdmd_fit fit,
                                     vdmd_context *ctx);

/* For a prediction that is enclosed if vdmd_orbit_growth(K^-1 H) times the steps exceeds
 * `most_bits`. A positive *rank is that of X and proves that it does, so the truncated DMD of that
 * rank gives the trajectory. 0 leaves the choice to the exact route. VDMD_LIMIT, VDMD_IO. */
vdmd_status vdmd_rank_for_enclosed_orbit(slong *rank, const vdmd_model *data, slong steps,
                                         slong most_bits, vdmd_context *ctx);

#endif
