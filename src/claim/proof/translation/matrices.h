/* Operations on the polynomials of a translation, and the letters that they bring in. */
#ifndef VDMD_CLAIM_PROOF_TRANSLATION_MATRICES_H
#define VDMD_CLAIM_PROOF_TRANSLATION_MATRICES_H

#include "claim/proof/translation/translation.h"

enum { VDMD_MOST_BLOCKS = 16 };

/* matrices.c. These decline shapes that do not fit for all sizes. */
const vdmd_poly *vdmd_eye(vdmd_translation *t, slong size);
const vdmd_poly *vdmd_plus(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q);
const vdmd_poly *vdmd_minus(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q);
const vdmd_poly *vdmd_times(vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q);
const vdmd_poly *vdmd_transposed(vdmd_translation *t, const vdmd_poly *p);
/* By the entry at this index of a rational or symbolic value. */
const vdmd_poly *vdmd_scaled(vdmd_translation *t, const vdmd_poly *p, const vdmd_value *by,
                             slong index);
/* By a 1 x 1 matrix. */
const vdmd_poly *vdmd_scaled_by_matrix(vdmd_translation *t, const vdmd_poly *p,
                                       const vdmd_poly *by);
const vdmd_poly *vdmd_trace(vdmd_translation *t, const vdmd_poly *p);
const vdmd_poly *vdmd_squared_norm(vdmd_translation *t, const vdmd_poly *p);
/* The argument, unless it is not square. */
const vdmd_poly *vdmd_square_matrix(vdmd_translation *t, const vdmd_poly *p);

/* letters.c. One origin has one letter. */
/* -1 if there is none. */
slong vdmd_letter_with(const vdmd_translation *t, const vdmd_origin *origin);
const vdmd_poly *vdmd_variable(vdmd_translation *t, const vdmd_node *name, vdmd_shape shape);
const vdmd_poly *vdmd_pinv_of(vdmd_translation *t, const vdmd_poly *p);
/* For a p that is given to be positive definite, with what follows from that; and later, for a p
 * whose root was given so. */
void vdmd_give_root(vdmd_translation *t, const vdmd_poly *p);
const vdmd_poly *vdmd_root_of(vdmd_translation *t, const vdmd_poly *p);
/* That p has full row rank, or full column rank. */
void vdmd_state_full_rank(vdmd_translation *t, vdmd_role role, const vdmd_poly *p, bool of_rows);
/* With the goal that it exists. */
const vdmd_poly *vdmd_inverse_of(vdmd_translation *t, const vdmd_poly *p);
const vdmd_poly *vdmd_power_of(vdmd_translation *t, const vdmd_poly *p, vdmd_linear exponent);
/* Of the identity of order sizes[0], the sizes[2] columns after the first sizes[1]. */
const vdmd_poly *vdmd_selection(vdmd_translation *t, const slong sizes[3]);
/* The blocks of columns, of these widths, that make up an identity matrix. */
void vdmd_partition(vdmd_translation *t, const vdmd_poly **blocks, const slong *widths,
                    slong count);
/* The `count` columns after the first `offset`. */
const vdmd_poly *vdmd_columns_of(vdmd_translation *t, const vdmd_poly *p, slong offset,
                                 slong count);
const vdmd_poly *vdmd_side_by_side(vdmd_translation *t, const vdmd_poly **parts, slong count);
const vdmd_poly *vdmd_trajectory_of(vdmd_translation *t, const vdmd_poly *a, const vdmd_poly *x0,
                                    slong steps);

/* slices.c */
void vdmd_relate_slices(vdmd_translation *t);

#endif
